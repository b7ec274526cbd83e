{ Counts the ways to write n as a sum. Each active call has a counter and a bound of its own. }
program partitions (output);
var n : integer;

function ways (total, largest : integer) : result integer;
var part, sum : integer;
begin
  sum := 0;
  if total = 0 then sum := 1;
  for part := 1 to largest do
    if part <= total then sum := sum + ways(total - part, part);
  ways := sum
end

begin
  for n := 4 to 7 do write(ways(n, n))
end.
