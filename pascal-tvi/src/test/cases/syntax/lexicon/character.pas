program test (input, output);
var a, b : integer;
begin
  a := 1 # 2
end.
