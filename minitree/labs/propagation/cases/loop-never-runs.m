int n, last = 7, unit = 2;
while n < 1 do n = n + 1;
while n < 0 do last = 99;
print(last, " ", unit * unit * unit, "\n");
