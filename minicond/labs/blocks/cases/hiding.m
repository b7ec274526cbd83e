int x = 1;
begin
  int x = x + 10;
  begin int x; print(x, " ") end;
  x = x * 2;
  print(x, " ")
end;
print(x, "\n");
