program OnceOrNever;
var i: integer;
begin
  for i := 5 to 5 do write(i);
  for i := 7 to 6 do write(0);
  write(i);
  for i := 8 downto 9 do write(0);
  write(i);
  for i := 1 to 4 do;
  write(i)
end.
