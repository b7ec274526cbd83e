program test (input, output);
var a, b : integer;
begin
  a := b * -1
end.
