program number (output);
var n : integer;
begin
  repeat
    n := n + 1
  until n
end.
