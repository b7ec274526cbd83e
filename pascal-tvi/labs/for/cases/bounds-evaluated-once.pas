program bounds (output);
var i, n : integer;
begin
  n := 2;
  for i := 1 to n do
    begin
      write(i);
      n := 0
    end;
  for i := 5 to i + 4 do write(i)
end.
