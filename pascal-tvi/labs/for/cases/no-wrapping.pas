program extremes (output);
var i : integer;
begin
  for i := 2147483646 to 2147483647 do write(i);
  for i := -2147483647 downto -2147483647 - 1 do write(i)
end.
