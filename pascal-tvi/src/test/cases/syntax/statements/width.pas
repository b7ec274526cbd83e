program test (input, output);
var a, b : integer;
begin
  write(a:5)
end.
