program Slips;
var a, b: integer;
begin
  a = 1;
  b := 2
  write(a + b);
  if a < b and b < 9 then write(a);
  write(b);
  if a == b then write(a);
  if a > b then write(a); else write(b);
  a := a * -b;
  wihle a != b do a := b;
  write(a % b)
end.
