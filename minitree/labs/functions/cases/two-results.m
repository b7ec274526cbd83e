function add(a, b) return a + b;
print(add(1, 2) * add(3, 4), " ", add(add(1, 2), add(10, 20)), "\n");
