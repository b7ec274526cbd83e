begin
  int a;
  print(1)
end;
