program once (output);
begin
  REPEAT write(1) UNTIL 0 = 0;
  write(2)
end.
