real x = 2;
int n;
n = x;
