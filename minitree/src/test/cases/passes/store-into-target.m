int a, b;
a = b + 1;
a = b * 2;
print(b * 2);
