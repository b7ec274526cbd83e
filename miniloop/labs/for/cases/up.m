int i, sum;
for i = 1 to 5 do begin print(i, " "); sum = sum + i end;
print("sum ", sum, ", last ", i, "\n");
