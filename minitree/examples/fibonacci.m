(* Fibonacci numbers, for as long as they fit in a word. *)
int previous = 0, current = 1, next;

while current > 0 do
begin
  print(current, " ");
  next = previous + current;
  previous = current;
  current = next
end;
print("\n");
