int a = -(1 + 2);
if a then print("x");
