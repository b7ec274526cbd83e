program test (input, output);
var n : integer;
    v : array [1..3] of real;
function half (k : integer) : result real;
begin half := k / 2 end
function one : result integer;
begin one := -(-1) end
procedure skip;
begin if n = 0 then n := 0 end
begin
  read(n);
  while (n > 0) and not (n > 3) do
    if n = one then skip else write(v[n] + half(n))
end.
