program OwnName;
var n: integer;
{ On the right, the name is a call and not the result so far. }
function Depth: integer;
begin
  Depth := 100;
  if n > 0 then begin n := n - 1; Depth := Depth + 1 end
end;
begin
  n := 3;
  write(Depth)
end.
