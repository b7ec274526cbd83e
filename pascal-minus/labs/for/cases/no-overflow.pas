program NoOverflow;
const maxint = 2147483647;
var i: integer;
begin
  for i := maxint - 1 to maxint do write(i);
  for i := -maxint downto -maxint - 1 do write(i)
end.
