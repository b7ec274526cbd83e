int a = 2, b;
while a < 10 do begin
  b = 2;
  while b < 10 do begin
    if a * b == 21 then goto found;
    b = b + 1
  end;
  a = a + 1
end;
found: print(a, " * ", b, "\n");
