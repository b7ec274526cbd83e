int a;
a = (1 + 2;
a = 3 * / 4;
print(b);
a = 1 2;
print(a));
