program test (input, output);
function f : integer;
begin f := 1 end
begin write(1) end.
