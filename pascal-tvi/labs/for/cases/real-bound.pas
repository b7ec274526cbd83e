program reals (output);
var i : integer;
begin
  for i := 1
    to 6 / 2 do
      write(i)
end.
