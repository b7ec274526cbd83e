program Types;
type Row = array [1..3] of integer;
     Line = array [1..3] of integer;
     Mixed = array [0..true] of integer;
     Empty = array [3..1] of integer;
     Point = record across, down: integer end;
var i: integer; b: Boolean; r: Row; l: Line; p: Point; m: Mixed;
begin
  i := b;
  r := l;
  r := p;
  if i then;
  while
    r do;
  b := not i and i and i;
  i := -b;
  b := i = 1 or b;
  b := r = r;
  b := i < b;
  i := r[b] + m[b];
  i := r[1][2];
  i := r.down;
  i := p.acros;
  i := p.x
end.
