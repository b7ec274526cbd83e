program test (input, output);
var done : boolean;
begin write(1) end.
