{ Adds up the digits of each number of the input, again and again, until one digit is left. }
program digits (input, output);
var n : integer;

function root (number : integer) : result integer;
var rest, sum : integer;
begin
  rest := number;
  sum := 0;
  repeat
    sum := sum + rest mod 10;
    rest := rest div 10
  until rest = 0;
  if sum < 10 then root := sum else root := root(sum)
end

begin
  repeat
    read(n);
    write(root(n))
  until n = 0
end.
