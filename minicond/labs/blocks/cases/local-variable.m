int a = 3, b = 1;
if a > b then begin
  int old = a;
  a = b;
  b = old
end;
print(a, " ", b, "\n");
