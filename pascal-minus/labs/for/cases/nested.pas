program Nested;
var i, j: integer;
begin
  for i := 1 to 3 do
    for j := i downto 1 do write(10 * i + j)
end.
