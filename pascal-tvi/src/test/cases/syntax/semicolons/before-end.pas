program test (input, output);
var a, b : integer;
begin
  a := 1;
end.
