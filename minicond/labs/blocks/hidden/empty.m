begin print(1) end;
begin end;
