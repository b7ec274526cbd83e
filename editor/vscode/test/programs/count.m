int a = 2;
while a do a = a - 1;
