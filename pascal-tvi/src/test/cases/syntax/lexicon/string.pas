program test (input, output);
var a, b : integer;
begin
  write('hello')
end.
