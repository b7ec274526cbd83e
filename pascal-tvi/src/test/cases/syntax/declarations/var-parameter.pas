program test (input, output);
procedure p (var n : integer);
begin n := 1 end
begin write(1) end.
