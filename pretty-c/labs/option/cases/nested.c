void step(int state, int c)
{
switch (state) {
case 0:
switch (c) {
case 'a':
if (ready)
start();
break;
}
break;
case 1:
stop();
}
}
