{ Records as values: adds 1/1 + 1/2 + ... + 1/10 exactly,
  and writes the numerator and the denominator. }
program Fractions;
const terms = 10;
type Fraction = record top, bottom: integer end;
var sum, term: Fraction;

procedure Reduce(var f: Fraction);
var divisor: integer;

  procedure Euclid(a, b: integer);
  begin
    if b = 0 then divisor := a else Euclid(b, a mod b)
  end;

begin
  Euclid(f.top, f.bottom);
  f.top := f.top div divisor;
  f.bottom := f.bottom div divisor
end;

{ x and y are copies, so the result may be the same variable as either. }
procedure Add(x, y: Fraction; var result: Fraction);
begin
  result.bottom := x.bottom * y.bottom;
  result.top := x.top * y.bottom + y.top * x.bottom;
  Reduce(result)
end;

begin
  term.top := 1;
  term.bottom := 1;
  sum := term;
  while term.bottom < terms do
  begin
    term.bottom := term.bottom + 1;
    Add(sum, term, sum)
  end;
  write(sum.top);
  write(sum.bottom)
end.
