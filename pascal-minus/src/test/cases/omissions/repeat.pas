program P; var i: integer;
begin
  repeat
    i := i + 1
  until i = 3
end.
