int i, j, step = 1, base = 10;
while i < 3 do begin
  print(step + base * base, ",");
  j = 0;
  while j < 1 do begin if i > 0 then step = 5; j = j + 1 end;
  i = i + 1
end;
print("\n");
