begin print(1) end;
begin print(2); end;
