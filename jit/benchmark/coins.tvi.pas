{ See coins.c. }
program coins (output);
var fewest: array [0..4999] of integer; round, side, i, j, total: integer;
begin
  while round < 250 do begin
    i := 0;
    while i < 5000 do begin fewest[i] := i; i := i + 1 end;
    side := 2;
    while side * side < 5000 do begin
      i := 0; j := side * side;
      while j < 5000 do begin
        if fewest[i] + 1 < fewest[j] then fewest[j] := fewest[i] + 1;
        i := i + 1; j := j + 1
      end;
      side := side + 1
    end;
    total := 0; i := 0;
    while i < 5000 do begin total := total + fewest[i]; i := i + 1 end;
    round := round + 1
  end;
  write(total)
end.
