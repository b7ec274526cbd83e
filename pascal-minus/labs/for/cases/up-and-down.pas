program UpAndDown;
var i: integer;
begin
  for i := 1 to 3 do write(i);
  FOR i := 1 DOWNTO -1 DO write(i)
end.
