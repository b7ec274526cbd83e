program Calls;
const one = 1;
type T = array [1..2] of integer;
var i: integer; b: Boolean; outer: T;
procedure Two(x: integer; var y: integer);
begin end;
procedure Inner;
  type T = record f: integer end;
  procedure Take(x: T);
  begin end;
begin Take(outer) end;
begin
  Two(i);
  Two(i, i, j);
  Two(b, b);
  Two(i, one);
  Two(i, (i));
  read(i + 1);
  write(b);
  write(i, i)
end.
