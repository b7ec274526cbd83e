program VariableAsFunction;
var i: integer;
function Square(n: integer): integer;
begin Square := n * n end;
begin
  i := Square(2);
  write(i(2))
end.
