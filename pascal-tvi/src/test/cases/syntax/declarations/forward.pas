program test (input, output);
procedure p; forward;
begin write(1) end.
