int a;
if 0 < a < 9 then print(a);
