program Recursion;
{ Long enough for the jit to take over. }
function Fibonacci(n: integer): integer;
begin
  if n < 2 then Fibonacci := n
  else Fibonacci := Fibonacci(n - 1) + Fibonacci(n - 2)
end;
begin
  write(Fibonacci(25))
end.
