int a = 9, b = 5, c = 2;
if a > b then begin int t = a; a = b; b = t end;
if b > c then begin
  int t = b; b = c; c = t;
  if a > b then begin int t = a; a = b; b = t end;
  print(t, ": ")
end;
print(a, b, c, "\n");
