program P;
begin
  write(a[i, j]);
  write('Hello, world');
  write(i / 2);
  write(3.14);
  write(i:4);
  Show()
end.
