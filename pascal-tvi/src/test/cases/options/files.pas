program test (input, output);
begin write(1) end.
