program Views;
const last = 2; on = true;
type Point = record x, y: integer end;
     Path = array [1..last] of Point;
var p: Path;
procedure Move(var a: Point; by: Point);
var d: integer;
begin
  if not on then else a.x := -(by.x + d)
end;
begin
  while false do Move(p[1], p[last])
end.
