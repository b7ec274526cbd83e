program test (input, output);
function say (n : integer) : result integer;
begin write(n); say := n end
begin
  if (say(1) = 0) and (say(2) = 2) or (say(3) = 3) or (say(4) = 4) then write(100);
  if 1 = 1 then if 1 = 0 then write(0) else write(200)
end.
