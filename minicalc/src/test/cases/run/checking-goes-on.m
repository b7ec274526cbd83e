print(1 / 0);
print(nothing);
