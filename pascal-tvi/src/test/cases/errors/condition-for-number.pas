program test (input, output);
var n : integer; a : array [1..2] of integer;
begin
  n := n < 1;
  a[n = 1] := 0;
  write(n > 1);
  if (n = 0) = (n = 1) then n := 0;
  if n = (n = 1) then n := 0;
  n := -(n = 0);
  n := (n = 0) + 1;
  n := 1 - (n = 0);
  n := (n = 0) * 1;
  n := 1 div (n = 0)
end.
