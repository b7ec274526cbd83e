program test (input, output);
var a, b : integer;
begin
  if a := 1 then a := 2;
  write(a, b);
  while b := 1 do b := 2
end.
