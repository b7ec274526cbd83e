{ See triples.c. }
program triples (output);
var round, count, a, b, c: integer;
begin
  while round < 400 do begin
    count := 0; a := 1;
    while a < 120 do begin
      b := a;
      while b < 120 do begin
        c := b;
        while c < 120 do begin
          if a * a + b * b = c * c then count := count + 1;
          c := c + 1
        end;
        b := b + 1
      end;
      a := a + 1
    end;
    round := round + 1
  end;
  write(count)
end.
