int n = 3;
again: print(n);
n = n - 1;
if n > 0 then goto again;
print("\n");
