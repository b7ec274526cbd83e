program Recursion;
{ Each call needs a limit of its own. }
procedure Count(n: integer);
var i: integer;
begin
  for i := 1 to n do
  begin write(10 * n + i); if i = 1 then Count(n - 1) end
end;
begin
  Count(3)
end.
