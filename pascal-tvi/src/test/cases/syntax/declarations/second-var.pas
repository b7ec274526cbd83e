program test (input, output);
var a, b : integer;
var c : real;
begin write(1) end.
