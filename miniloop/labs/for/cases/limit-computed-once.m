int i, n = 3;
for i = 1 to n do begin print(i); n = 1 end;
print(" ");
i = 4;
for i = 1 to i do print(i);
print("\n");
