int x = 7;
if 0 then begin int x = 1, y = 2; x = y end;
print(x, "\n");
print(y);
