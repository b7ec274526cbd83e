int n = 0;
while 1 do begin
  print(n, " ");
  n = n + 1
end;
