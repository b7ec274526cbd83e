{ 'and' puts several jumps on F, 'or' puts several on T, and 'not' exchanges the lists. }
program jumps (output);
var n : integer;
begin
  repeat n := n + 1 until (n mod 2 = 0) and (n mod 3 = 0);
  write(n);
  repeat n := n + 1 until (n mod 5 = 0) or (n mod 11 = 0);
  write(n);
  repeat n := n + 1 until (n mod 5 = 0) or (n mod 11 = 0);
  write(n);
  repeat n := n + 1 until not ((n < 20) or (n mod 7 <> 0));
  write(n)
end.
