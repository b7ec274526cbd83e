program down (output);
var i : integer;
begin
  FOR i := 1 DOWNTO -1 DO write(i)
end.
