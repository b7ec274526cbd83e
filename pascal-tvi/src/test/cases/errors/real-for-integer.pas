program test (input, output);
var n : integer; a : array [1..2] of integer;
begin
  n := 4 / 2;
  a[1] := 0.5;
  n := a[1.0];
  n := 2.5 mod 2;
  n := 5 mod 2.0
end.
