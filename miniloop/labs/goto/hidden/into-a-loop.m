int i = 1;
goto item;
while i <= 3 do begin
  print(", ");
  item: print(i);
  i = i + 1
end;
print("\n");
