program test (input, output);
procedure p;
begin write(1) end
begin p() end.
