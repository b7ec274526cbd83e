PROGRAM Arithmetic; { comments { nest } and case does not matter }
CONST Big = 2147483647;
BEGIN
  write(7div 2); write((-7) DIV 2); write((-7) mod 2); write(7 mod (-2));
  write(-7 mod 3); write(+10 - 3 - 2); write(2 + 3 * 4);
  write(-BIG - 1); write((-big - 1) mod (-1));
  if false < true then if true <= false then write(0) else write(1)
End.
