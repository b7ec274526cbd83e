program P; var i: integer;
begin case i of 0: write(i) end end.
