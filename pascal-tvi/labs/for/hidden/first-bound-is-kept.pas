program order (output);
var i, first : integer;

function last : result integer;
begin
  write(i);
  first := 100;
  last := 2
end

begin
  i := 9;
  first := 1;
  for i := first to last do write(i)
end.
