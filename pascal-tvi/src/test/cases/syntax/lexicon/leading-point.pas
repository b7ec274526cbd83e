program test (input, output);
var a, b : integer;
begin
  write(.5)
end.
