program semicolon (output);
var n : integer;
begin
  repeat
    n := n + 1;
  until n = 3
end.
