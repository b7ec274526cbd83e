program test (input, output);
var a, b : integer;
begin
  begin end
end.
