int n, d, divisors;
for n = 2 to 4 * 5 do begin
  divisors = 0;
  for d = n - 1 downto 2 do if n / d * d == n then divisors = divisors + 1;
  if divisors == 0 then print(n, ",")
end;
print("\n");
