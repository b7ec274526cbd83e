void run(int op)
{
switch (op) {
int x;
case 1:
x = pop();
again:
if (x--)
goto again;
}
}
