program CalledAsProcedure;
function Square(n: integer): integer;
begin Square := n * n end;
begin
  write(Square(2));
  Square(2)
end.
