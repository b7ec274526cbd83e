function forever(n) return forever(n + 1) + 1;
print("start\n");
print(forever(0));
