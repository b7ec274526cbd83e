program P;
procedure Q; forward;
begin end.
