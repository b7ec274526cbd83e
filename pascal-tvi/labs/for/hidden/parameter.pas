{ The loop counts in the caller's array element. }
program parameter (output);
var v : array [1..2] of integer;

procedure count (k : integer);
begin
  for k := 7 to 8 do write(v[2])
end

begin
  count(v[2])
end.
