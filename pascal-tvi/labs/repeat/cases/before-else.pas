{ The loop is one statement, and what follows it is where its condition's T leads. }
program branches (output);
var n : integer;
begin
  while n < 4 do
    if n = 0 then
      repeat n := n + 1 until n = 3
    else
      repeat write(n); n := n + 1 until n > 0;
  write(n)
end.
