program Booleans;
var p, q: Boolean;
begin
  for p := false to true do
    for q := true downto false do
      if p and not q then write(1) else write(0)
end.
