program test (input, output);
var n : integer; a, b : array [1..2] of integer;
begin
  n[1] := 0;
  a := b;
  n := a;
  n := 1 + a;
  if a then n := 0;
  write(a);
  read(a);
  n := a(1)
end.
