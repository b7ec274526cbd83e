program Nested;
function Outer(n: integer): integer;
  function Twice: integer;
  begin Twice := 2 * n end;
  procedure Answer;
  begin Outer := Twice + 1 end;
begin Answer end;
begin
  write(Outer(20))
end.
