program P; var i: integer;
function One: integer;
begin One := 1 end;
begin end.
