int a;
while a do
begin
  a = 0;
  print(a);
