int a;
if a = 1 then print(a);
