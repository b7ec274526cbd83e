int a;
if (a < 9) then print(a);
