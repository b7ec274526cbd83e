program Overflow;
var n: integer;
begin
  n := -2147483647 - 1;
  write(n);
  write(n div (-1))
end.
