program test (input, output);
VAR x : Integer;
procedure code (write : integer);
var X : real; main : integer;
begin x := 0.5; main := 4; write := main end
BEGIN Code(x); Write(X) END. { and a comment }
