void run(int op)
{
switch (op) {
 /* arithmetic */
case 1:
negate();
 /* fall through */
case 2:
add();
break;
 /* the rest */
default:
halt();
}
}
