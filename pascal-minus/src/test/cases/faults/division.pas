program Division;
var n: integer;
begin
  { Both operands are always evaluated. }
  if (n <> 0) and (10 div n > 1) then write(n)
end.
