int a = 2;
int b = a + 1;
int c = b * b - a;
print(a * b + c, "\n");
