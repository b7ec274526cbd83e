program test (input, output);
var total : integer;
    v : array [1..2] of real;
function twice (x : real) : result real;
begin
  twice := x + x
end
begin
  v[2] := 1.5;
  total := twice(v[2]) div 1
end.
