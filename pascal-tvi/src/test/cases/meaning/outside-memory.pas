program test (input, output);
var a : array [1..2] of integer; i : integer;
begin i := -5; a[i] := 0 end.
