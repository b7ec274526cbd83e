program halve;
var n: integer;
begin
  n := 17;
  n %= 5;
  write(n);
  n /= 2
end.
