program Boolean;
function Even(n: integer): Boolean;
begin Even := n mod 2 = 0 end;
begin
  if Even(4) and not Even(7) then write(1) else write(0)
end.
