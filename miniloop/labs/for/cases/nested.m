int row, column;
for row = 1 to 3 do begin
  for column = row downto 1 do print(column);
  print("\n")
end;
