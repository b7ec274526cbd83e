{ Places n queens on a chessboard so that none attacks another, by backtracking.
  It reads n, then writes the column of each queen in the first solution,
  and last the number of solutions. }
program Queens;
const most = 12; lines = 24;
type
  Columns = array [1..most] of integer;
  Flags = array [1..lines] of Boolean;
var
  n, solutions: integer;
  queen: Columns;
  column, rising, falling: Flags;

procedure Show;
var row: integer;
begin
  row := 1;
  while row <= n do
  begin write(queen[row]); row := row + 1 end
end;

procedure Place(row: integer);
var c: integer;

  procedure Mark(taken: Boolean);
  begin
    column[c] := taken;
    rising[row + c] := taken;
    falling[row - c + n] := taken
  end;

begin
  if row > n then
  begin
    solutions := solutions + 1;
    if solutions = 1 then Show
  end
  else
  begin
    c := 1;
    while c <= n do
    begin
      if not (column[c] or rising[row + c] or falling[row - c + n]) then
      begin
        queen[row] := c;
        Mark(true); Place(row + 1); Mark(false)
      end;
      c := c + 1
    end
  end
end;

begin
  read(n);
  Place(1);
  write(solutions)
end.
