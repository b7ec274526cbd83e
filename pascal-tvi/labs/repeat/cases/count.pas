program count (output);
var n : integer;
begin
  n := 3;
  repeat
    write(n);
    n := n - 1
  until n = 0
end.
