program test (input, output);
var after : integer;
    v : array [1..3] of integer;
    use, i : integer;
procedure clear (n : integer);
begin n := 0 end
begin
  read(use, i);
  if use = 1 then v[i] := 7;
  if use = 2 then read(v[i]);
  if use = 3 then clear(v[i]);
  if use = 4 then write(v[v[3] + i]);
  write(after)
end.
