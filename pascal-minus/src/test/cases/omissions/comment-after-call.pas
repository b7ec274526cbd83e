program P;
procedure Q; begin end;
begin Q (* once *) end.
