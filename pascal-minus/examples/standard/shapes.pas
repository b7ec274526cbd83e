(* Variant records, a forward declaration, a conformant array and a goto. *)
program Shapes(output);
label 99;
const
  pi = 3.14159;
  tiny = 1e-6;
type
  Form = (circle, rectangle, point);
  Shape = record
    x, y: real;
    case kind: Form of
      circle: (radius: real);
      rectangle: (width, height: real);
      point: ()
  end;
var
  scene: array [-1..1] of Shape;

function Area(s: Shape): real; forward;

function Total(var all: array [first..last: integer] of Shape): real;
var i: integer; sum: real;
begin
  sum := 0.0;
  for i := first to last do sum := sum + Area(all[i]);
  Total := sum
end;

function Area;
begin
  case s.kind of
    circle: Area := pi * sqr(s.radius);
    rectangle: Area := s.width * s.height;
    point: Area := 0
  end
end;

begin
  with scene[-1] do begin kind := circle; radius := 1 / 2 end;
  with scene[0] do begin kind := rectangle; width := 2; height := 3.5 end;
  scene[1].kind := point;
  if Total(scene) < tiny then goto 99;
  writeln('The scene covers ', Total(scene):8:2);
99:
end.
