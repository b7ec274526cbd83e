program kinds (output);
var i : integer;

procedure p;
begin
  for i := 1 to 3 do write(i)
end

begin
  for p := 1 to 3 do write(i)
end.
