program Names;
const a = b; b = 1; c = integer;
type Tree = record left: Tree end;
     T = array [1..2] of integer;
var total, Total: integer; T2: T2; r: real;
procedure First;
begin Second end;
procedure Second(p: integer);
var p: Boolean;
begin totl := 1; totl := totl + true; writeln(p) end;
begin
  b := 2;
  total;
  First := T;
  total := First;
  Names
end.
