int n;
while n < 1 do n = n + 1;
int size, sign;
if n == 1 then begin size = 8; sign = 1 end else begin size = 8; sign = -1 end;
print(size * size + size, " ", sign, "\n");
