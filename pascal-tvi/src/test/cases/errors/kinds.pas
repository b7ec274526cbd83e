program test (input, output);
var n : integer;
function f : result integer;
begin f := 1 end
procedure p;
begin f := 2 end
begin
  n;
  f;
  main;
  n := p(1);
  n := p;
  n := write;
  p := 1;
  f := 3
end.
