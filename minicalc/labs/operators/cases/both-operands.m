print(1 && 1, "\n");
print(0 && 1 / 0, "\n");
