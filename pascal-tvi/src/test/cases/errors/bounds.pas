program test (input, output);
var a : array [5..1] of integer;
    b : array [0..2147483647] of real;
procedure p (c : array [2..1] of real);
begin c[1] := 0 end
begin a[1] := b[1]; p(a) end.
