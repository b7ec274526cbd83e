int a;
if a then if a then print(1);
