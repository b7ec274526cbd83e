int a;
if a > 0 print(1);
