program Scopes;
const with = 1; x = 10;
type Pair = record write, x: integer end;
var Scopes: Pair;

procedure Hide;
  const y = x; x = 20; true = false;
begin
  write(y); write(x);
  if true then write(0)
end;

procedure Fresh(copy: Pair; var same: Pair);
var n: integer;
begin
  n := n + with; write(n);
  copy.x := 5; same.write := copy.x + same.x
end;

begin
  Hide;
  Fresh(Scopes, Scopes); Fresh(Scopes, Scopes);
  write(Scopes.write); write(Scopes.x)
end.
