program WrongBound;
var i: integer;
begin
  for i := 1 to 2 do write(i);
  for i := 1 to true do write(i)
end.
