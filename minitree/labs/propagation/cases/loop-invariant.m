int width = 3, height = 4, i, sum;
while i < width + 2 do begin
  sum = sum + width * height;
  i = i + 1
end;
print(i, " ", sum, "\n");
