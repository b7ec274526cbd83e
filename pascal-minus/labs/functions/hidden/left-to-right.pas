program LeftToRight;
var i, count, sum: integer;
function Next: integer;
begin count := count + 1; Next := count end;
begin
  while i < 20000 do
  begin sum := sum + (count - Next); i := i + 1 end;
  write(sum)
end.
