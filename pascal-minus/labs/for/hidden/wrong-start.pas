program WrongStart;
var i: integer;
begin
  for i := 1 to 2 do write(i);
  for i := false to 1 do write(i)
end.
