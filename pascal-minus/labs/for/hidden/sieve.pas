program Sieve;
type Marks = array [2..30] of Boolean;
var i, j: integer; crossed: Marks;
begin
  for i := 2 to 30 do
    if not crossed[i] then
    begin
      write(i);
      for j := 2 to 30 div i do crossed[i * j] := true
    end
end.
