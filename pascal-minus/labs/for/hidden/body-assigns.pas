program BodyAssigns;
var i: integer;
begin
  for i := 1 to 10 do begin write(i); i := i * 3 end;
  write(i)
end.
