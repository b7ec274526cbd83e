program ResultSurvivesCalls;
function Square(n: integer): integer;
begin Square := n * n end;
function First(n: integer): integer;
var other: integer;
begin
  First := n;
  if n > 0 then other := First(n - 1) + Square(9)
end;
begin
  write(First(3))
end.
