function add(a, b) return a + b;
print(add(1));
