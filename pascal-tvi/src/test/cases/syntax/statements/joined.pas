program test (input, output);
var a, b : integer;
begin
  if a < 1 and b < 2 then a := 0
end.
