{ See paths.c. }
program paths;
var total: integer;
procedure walk(row, column: integer; var count: integer);
begin
  if row < 13 then walk(row + 1, column, count);
  if column < 14 then walk(row, column + 1, count)
  else if row = 13 then
    if count < 9999 then count := count + 1 else count := 0
end;
begin walk(0, 0, total); write(total) end.
