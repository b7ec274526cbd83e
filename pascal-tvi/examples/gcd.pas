{ Euclid's algorithm: the greatest common divisor and the least common
  multiple of two numbers from the input. Small enough to follow with --actions. }
program euclid (input, output);
var m, n, divisor, multiple : integer;

function gcd (a, b : integer) : result integer;
begin
  if b = 0 then
    gcd := a
  else
    gcd := gcd(b, a mod b)
end

begin
  read(m, n);
  divisor := gcd(m, n);
  multiple := m div divisor * n;
  write(divisor, multiple)
end.
