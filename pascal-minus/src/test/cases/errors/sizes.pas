program Sizes;
type Half = array [1..1100000000] of integer;
     Whole = array [0..2147483647] of integer;
     Both = record a, b: Half end;
procedure P(a, b: Half);
begin end;
begin end.
