int i;
for i = 1 to 10 do begin print(i, " "); i = i * 2 end;
print(i, "\n");
