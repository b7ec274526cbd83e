int z;
print("before\n");
print(0 * (1 / z));
