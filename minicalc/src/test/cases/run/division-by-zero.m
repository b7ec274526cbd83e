print("before\n");
print(5 / 0);
print("after\n");
