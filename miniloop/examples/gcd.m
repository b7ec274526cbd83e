(* Euclid's algorithm. *)
int a = 1071, b = 462, rest;

print("gcd(", a, ", ", b, ") = ");
while b != 0 do
begin
  rest = a - a / b * b;
  a = b;
  b = rest
end;
print(a, "\n");
