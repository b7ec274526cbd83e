program P;
begin (* nothing yet *) end.
