program edges (output);
var i : integer;
begin
  for i := 5 to 5 do write(i);
  for i := 6 downto 6 do write(i);
  for i := 2 to 1 do write(0);
  for i := 1 downto 2 do write(0);
  write(i)
end.
