program nested (output);
var i, j : integer;
begin
  repeat
    i := i + 1;
    j := 0;
    repeat
      j := j + 1;
      write(10 * i + j)
    until j = i
  until i = 3
end.
