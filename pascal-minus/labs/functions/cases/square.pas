program Square;
function Square(n: integer): integer;
begin Square := n * n end;
begin
  write(Square(7));
  write(1 + Square(Square(2)) * Square(3))
end.
