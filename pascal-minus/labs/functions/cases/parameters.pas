program Parameters;
type Row = array [1..3] of integer;
var r: Row; calls: integer;
function Sum(a: Row; var count: integer): integer;
begin count := count + 1; a[1] := a[1] + a[2]; Sum := a[1] + a[3] end;
begin
  r[1] := 1; r[2] := 2; r[3] := 0;
  r[Sum(r, calls)] := Sum(r, calls) + 4;
  write(r[1]); write(r[3]); write(calls)
end.
