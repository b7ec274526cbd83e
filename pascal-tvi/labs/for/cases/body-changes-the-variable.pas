program changes (output);
var i : integer;

procedure double (n : integer);
begin
  n := 2 * n
end

begin
  for i := 1 to 3 do
    begin
      double(i);
      write(i)
    end;
  write(i)
end.
