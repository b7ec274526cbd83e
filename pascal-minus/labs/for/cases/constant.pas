program Constant;
const c = 1;
var i: integer;
begin
  for i := 1 to 2 do write(i);
  for c := 1 to 2 do write(c)
end.
