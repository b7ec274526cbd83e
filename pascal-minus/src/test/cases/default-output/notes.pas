program notes;
begin write(1) end.
