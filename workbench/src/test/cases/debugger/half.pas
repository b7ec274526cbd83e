program half (input, output);
var r: real;
function halve (x: real): result real;
begin
  halve := x / 2
end
begin
  r := 3;
  r := halve(r);
  write(r)
end.
