program notes (output);
begin write(1) end.
