program ProcedureAsFunction;
function Square(n: integer): integer;
begin Square := n * n end;
procedure Show(n: integer);
begin write(n) end;
begin
  Show(Square(2));
  write(Show(2))
end.
