program Source;
begin end.
