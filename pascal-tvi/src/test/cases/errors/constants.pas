program test (input, output);
var a : array [1..99999999999] of integer; b : array [99999999999..5] of integer;
begin write(2147483648, 1e39) end.
