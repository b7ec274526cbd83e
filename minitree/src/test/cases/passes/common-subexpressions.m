int a, b;
print((a + b) * (a + b));
a = 1;
print(a + b);
while b do print(a + b);
