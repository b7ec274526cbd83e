{ The condition is worked out anew in each round, and only as far as it has to be. }
program calls (output);
var x : real;

function seen : result real;
begin
  write(x);
  seen := x
end

begin
  x := 2;
  repeat x := x - 1.5 until (x < 0) and (seen < -2)
end.
