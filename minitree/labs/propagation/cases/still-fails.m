int two = 2;
print(two * two * two, "\n");
int zero = two - 2;
print(1 / zero, "\n");
