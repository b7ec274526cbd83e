void run(int op)
{
switch (op) {
 /* arithmetic */
OPCODE(add):
add();
break;
OPCODE(halt):
halt();
}
}
