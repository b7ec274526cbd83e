program test (input, output);
var i : integer; a : array [0..1] of integer;
function step : result integer;
begin i := i + 1; step := 10 end
begin a[i] := step; write(a[0], a[1]); write(i + step) end.
