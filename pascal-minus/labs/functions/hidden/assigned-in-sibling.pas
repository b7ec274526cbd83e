program AssignedInSibling;
function Square(n: integer): integer;
begin Square := n * n end;
function Cube(n: integer): integer;
begin Square := n end;
begin
  write(Cube(2))
end.
