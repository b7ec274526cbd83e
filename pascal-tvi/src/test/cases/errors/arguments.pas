program test (input, output);
var n : integer; a : array [1..2] of integer; b : array [0..1] of integer;
function f (x : real) : result real;
begin f := x end
procedure p (k : integer; v : array [1..2] of integer);
begin k := 0 end
begin
  p;
  p(n);
  p(n, a, 1, 2);
  write(f);
  write(f(n));
  p(a, a);
  p(n, n);
  p(n, b);
  read;
  write;
  read(1, n + 1, f(0.5))
end.
