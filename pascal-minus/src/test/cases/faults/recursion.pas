program Recursion;
procedure Again;
begin Again end;
begin Again end.
