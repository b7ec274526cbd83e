program LastAssignment;
function Sign(n: integer): integer;
begin
  if n <> 0 then Sign := 1;
  if n < 0 then Sign := -1;
  write(n)
end;
begin
  write(Sign(5));
  write(Sign(-5));
  write(Sign(0))
end.
