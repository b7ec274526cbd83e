int a;
begin a = 1; a = 2; end;
begin
  a = 3;
end;
