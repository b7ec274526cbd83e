program ResultType;
function Square(n: integer): integer;
begin Square := n * n end;
function Odd(n: integer): Boolean;
begin Odd := n mod 2 end;
begin
  write(Square(2))
end.
