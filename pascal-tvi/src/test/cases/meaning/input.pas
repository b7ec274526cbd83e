program test (input, output);
var n : integer; x : real;
begin read(n, x); write(n, x) end.
