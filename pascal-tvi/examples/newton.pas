{ Square roots by Newton's method. Integers are widened to reals where the two meet. }
program newton (input, output);
var x, root : real;

function magnitude (value : real) : result real;
begin
  if value < 0 then
    magnitude := -value
  else
    magnitude := value
end

function squareRoot (square : real) : result real;
var guess : real;
begin
  guess := 1;
  while magnitude(guess * guess - square) > square * 1e-6 do
    guess := (guess + square / guess) / 2;
  squareRoot := guess
end

begin
  x := 0.25;
  while not (x > 200) do
    begin
      root := squareRoot(x);
      write(x, root);
      x := x * 8
    end
end.
