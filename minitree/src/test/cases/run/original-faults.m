int a, ADD = 2, x = 5;
print(20000, " ", a, " ", ADD, " ", -x, " ", +7, " é ");
if 1 then print("literal test\n");
