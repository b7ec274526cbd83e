program test (input, output);
var m : array [1..2, 1..2] of real;
begin write(1) end.
