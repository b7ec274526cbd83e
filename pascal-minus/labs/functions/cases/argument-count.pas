program ArgumentCount;
function Square(n: integer): integer;
begin Square := n * n end;
begin
  write(Square(2));
  write(Square)
end.
