void run(int op)
{
switch (op)
{
case 1: {
int x = pop();
push(-x);
break;
}
case 2:
{
halt();
}
}
}
