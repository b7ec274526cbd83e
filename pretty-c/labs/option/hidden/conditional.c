void run(int op)
{
switch (op) {
#ifdef DEBUG
case 0:
dump();
break;
#else
case 0:
break;
#endif
case 1:
halt();
}
}
