PROGRAM Corners;
var early: integer;
label 1, 2;
const minus = -early; quote = ''''; big = 1.5E+10; { closed the other way *)
type
  Nothing = record end;
  Letters = packed set of 'a'..'z';
  Log = file of record case Boolean of true: (); false: (case n: Small of 1, 2: (c: char;);) end;
  Grid = array (.-1..+1, (up, down).) of @Nothing;
  Small = minus..early;
var late: Grid;
procedure Apply(function f(x: real): real; var s: packed array [l..h: integer] of char); external;
(*) still a comment **)
begin
  1: late(.1, up.)@ := nil;
  case early of
    1, 2: ;
    3: if early in [] then else;
    otherwise early := 1; goto 2
  end;
  case early of 1: early := 2; else end;
  case 'a' of 'a': end;
  repeat until not odd(early) or (early in [1..2, 5]);
  2: with a, b[1]^.c do writeln(-1e3:8:2)
END.
