program Mistakes(output);
type Row = array [1..3] integer;
var i: integer; r: ;
begin
  for i = 1 to 3 do writeln(i);
  if i > 1 then writeln('yes'); else writeln('no');
  writeln('');
  repeat i := i - 1 untill i = 0;
  case i of 1: ; ; 2: end;
  writeln(i);
  writeln('never closed);
  writeln(i)
end.
