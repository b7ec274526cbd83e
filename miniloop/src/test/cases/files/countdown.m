int n = 2;
while n > 0 do
begin
  if n == 1 then print("last ") else print(-n, " ");
  n = n - 1
end;
