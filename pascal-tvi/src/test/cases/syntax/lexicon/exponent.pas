program test (input, output);
var a, b : integer;
begin
  if a = 0 then a := 5else a := 6
end.
