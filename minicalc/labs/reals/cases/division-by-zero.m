real zero;
print(1.5, "\n");
print(1 / zero, "\n");
