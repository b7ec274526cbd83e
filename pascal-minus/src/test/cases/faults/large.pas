program Large;
type Row = array [1..2000000] of integer;
var r: Row;
begin r[2000000] := 7; write(r[2000000]) end.
