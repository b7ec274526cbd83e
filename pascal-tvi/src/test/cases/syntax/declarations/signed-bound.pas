program test (input, output);
var v : array [-1..1] of real;
begin write(1) end.
