program test (input, output);
procedure p;
  procedure q;
  begin write(1) end
begin q end
begin write(1) end.
