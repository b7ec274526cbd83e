(* A word has 16 bits, so 8! is the first factorial to wrap round. *)
int n = 1, factorial = 1;

while n <= 8 do
begin
  factorial = factorial * n;
  print(n, "! = ", factorial);
  if factorial < 0 then print(", or so it seems\n") else print("\n");
  n = n + 1
end;
