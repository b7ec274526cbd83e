program test;
begin write(1) end.
