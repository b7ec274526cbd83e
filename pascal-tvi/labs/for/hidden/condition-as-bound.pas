program bound (output);
var i : integer;
begin
  for i := 1 to 3 do write(i);
  for i := i < 1
    to 3 do write(i)
end.
