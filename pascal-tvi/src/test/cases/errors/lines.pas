program test (input, output);
var n : integer;
begin
  n := 1.5 +
       2
  ;
  n := ;
  n := 0.5
end.
