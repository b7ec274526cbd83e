program test (input, output);
var a, b : integer;
type t = integer;
begin write(1) end.
