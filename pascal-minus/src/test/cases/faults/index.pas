program Index;
type Row = array [1..3] of integer;
var r: Row;
procedure Fill(i: integer);
begin write(i); r[i] := i; Fill(i + 1) end;
begin Fill(1) end.
