program P;
function Twice(n: integer): integer;
begin Twice := 2 * n end;
begin end.
