program Ackermann;
function Ackermann(m, n: integer): integer;
begin
  if m = 0 then Ackermann := n + 1
  else if n = 0 then Ackermann := Ackermann(m - 1, 1)
  else Ackermann := Ackermann(m - 1, Ackermann(m, n - 1))
end;
begin
  write(Ackermann(3, 5))
end.
