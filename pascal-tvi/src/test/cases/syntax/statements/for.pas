program test (input, output);
var a, b : integer;
begin
  for a := 1 to 3 do write(a)
end.
