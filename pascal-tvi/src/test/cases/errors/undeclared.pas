program test (input, output);
var total : integer;
procedure first;
begin second end
procedure second;
var inner : integer;
begin inner := 1 end
begin
  totl := 1;
  total := TOTL + inner;
  if missing[1] and other(2) then writeln(total)
end.
