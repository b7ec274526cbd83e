int n;
one: two: n = n + 1;
if n == 1 then goto one else if n == 2 then goto two;
print(n, "\n");
