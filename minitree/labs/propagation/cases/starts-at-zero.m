int a;
print(a + 1, " ");
a = a + 5;
print(a * a - 1, "\n");
