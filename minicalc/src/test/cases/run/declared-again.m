int a = 4;
int a = a + 1;
print(a);
int a;
print(a, "\n");
