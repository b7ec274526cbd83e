program empty (output);
begin
  repeat write(1) until 0 = 0;
  repeat until 0 = 0
end.
