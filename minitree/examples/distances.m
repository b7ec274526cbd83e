(* Something for every pass of -O: compare the assembly with and without it. *)
int x = 0, y, inside = 0;

while x < 2 * 5 do
begin
  y = 0;
  while y < 2 * 5 do
  begin
    if (x - 4) * (x - 4) + (y - 4) * (y - 4) <= 3 ** 2 then inside = inside + 1;
    if 0 then print("trying ", x, ", ", y, "\n");
    y = y + 1
  end;
  x = x + 1
end;
print(inside, " points lie within 3 of (4, 4)\n");
