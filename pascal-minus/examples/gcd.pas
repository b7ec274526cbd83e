{ Euclid's algorithm: reads two numbers and writes their greatest common divisor. }
program Gcd;
var a, b, rest: integer;
begin
  read(a);
  read(b);
  while b <> 0 do
  begin
    rest := a mod b;
    a := b;
    b := rest
  end;
  write(a)
end.
