program ArrayVariable;
type Row = array [1..2] of integer;
var i: integer; r: Row;
begin
  for i := 1 to 2 do write(i);
  for r := r to r do write(0)
end.
