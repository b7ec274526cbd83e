real x = 1;
int fine = trunc(x) * 2;
int wrong = -(1 + x * 2);
