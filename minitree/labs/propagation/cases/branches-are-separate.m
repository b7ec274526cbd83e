int n, a = 1, b = 2;
while n < 1 do n = n + 1;
if n == 0 then a = 50 else print(a * 3 + b * 4, " ");
print(a, "\n");
