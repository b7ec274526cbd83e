program test (input, output);
var n : integer;
begin
  if n then n := 0;
  while n + 1 do n := 0;
  if n or (n = 0) then n := 0;
  if (n = 0) or n then n := 0;
  if n and n then n := 0;
  if (n = 0) and n then n := 0;
  if not n = 0 then n := 0
end.
