program test (input, output);
var my_name : integer;
begin write(1) end.
