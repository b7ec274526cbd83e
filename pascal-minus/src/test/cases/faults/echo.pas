program Echo;
var n: integer;
begin
  while true do begin read(n); write(n) end
end.
