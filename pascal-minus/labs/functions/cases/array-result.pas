program ArrayResult;
type Row = array [1..2] of integer;
function Square(n: integer): integer;
begin Square := n * n end;
function Zeros: Row;
begin end;
begin
  write(Square(2))
end.
