program Gcd;
type Pair = record a, b: integer end;
  Table = array [1..2] of Pair;
var pairs: Table; i: integer; done: Boolean;

procedure Reduce(var p: Pair);
var rest: integer;
begin
  if p.b <> 0 then
  begin
    rest := p.a mod p.b;
    p.a := p.b; p.b := rest;
    Reduce(p)
  end
end;

begin
  i := 2;
  read(pairs[i].a); read(pairs[i].b);
  Reduce(pairs[i]);
  write(pairs[i].a);
  write(1 div pairs[i].b)
end.
