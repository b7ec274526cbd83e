program BoundsFirst;
var i, n: integer;
begin
  n := 3;
  for i := 1 to n do begin n := n + 1; write(i) end;
  i := 10;
  for i := i - 1 to i + 1 do write(i)
end.
