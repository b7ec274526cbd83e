program LongLoop;
var i, j, sum: integer;
begin
  { Long enough for the jit to take over. }
  for i := 1 to 500 do
    for j := i downto 1 do sum := sum + j;
  write(sum)
end.
