program test (input, output);
var a, b, A : integer;
    read : real;
function b : result integer;
begin b := 1 end
procedure main (p, p : integer; q : real);
var q : integer;
begin q := 1 end
begin a := 1 end.
