int n, mask, big = 200;
while n < 1 do n = n + 1;
if n then mask = 0xFFFF else mask = -1;
print(mask * 2 + 1, " ", big * big, "\n");
