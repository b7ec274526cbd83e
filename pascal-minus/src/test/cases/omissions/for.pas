program P; var i: integer;
begin FOR i := 1 to 3 do write(i) end.
