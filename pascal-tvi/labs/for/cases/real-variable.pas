program reals (output);
var i : integer;
    x : real;
begin
  for i := 1 to 3 do write(i);
  for x := 1 to 3 do
    write(x)
end.
