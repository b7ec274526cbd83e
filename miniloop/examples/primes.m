(* The primes below 50, by trial division. *)
int n = 2, divisor, prime;

while n < 50 do
begin
  prime = 1;
  divisor = 2;
  while divisor * divisor <= n do
  begin
    if n / divisor * divisor == n then prime = 0;
    divisor = divisor + 1
  end;
  if prime then print(n, " ");
  n = n + 1
end;
print("\n");
