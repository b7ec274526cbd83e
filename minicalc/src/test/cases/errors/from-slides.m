int a = 5 – 3;
print(“hello”);
int b;
