program NoParameters;
var count: integer;
function Next: integer;
begin count := count + 1; Next := count end;
begin
  write(Next);
  write(10 * Next + Next);
  write(count + Next + count)
end.
