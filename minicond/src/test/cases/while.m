int n = 3;
while n > 0 do
begin
  n = n - 1;
  print(n)
end;
