program test (input, output);
var a, b : integer;
begin
  repeat
    a := a + 1
  until a = 3
end.
