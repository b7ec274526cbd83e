int a =	6;
print(a * 7, "\n");
