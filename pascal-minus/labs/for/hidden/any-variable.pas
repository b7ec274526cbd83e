program AnyVariable;
var i: integer;
procedure Outer(n: integer; var v: integer);
var last: integer;
  procedure Inner;
  begin
    for i := 1 to 2 do write(i);
    for n := n downto 3 do write(n);
    for v := 5 to 6 do write(i)
  end;
begin last := 9; Inner; write(last) end;
begin
  Outer(4, i);
  write(i)
end.
