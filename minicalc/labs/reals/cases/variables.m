real fresh, whole = 3, half = whole / 2;
print(fresh, " ", whole, " ", half, "\n");
half = 7 / 2;
print(half, "\n");
