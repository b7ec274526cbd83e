{ Counts the ways to put n queens on an n by n board so that none attacks another.
  Each "and" jumps past the rest of the condition as soon as one test fails. }
program queens (input, output);
var n, solutions : integer;
    column : array [1..8] of integer;
    rising, falling : array [1..16] of integer;

procedure mark (row, col, taken : integer);
begin
  column[col] := taken;
  rising[row + col] := taken;
  falling[row - col + n] := taken
end

procedure place (row : integer);
var col : integer;
begin
  if row > n then
    solutions := solutions + 1
  else
    begin
      col := 1;
      while col <= n do
        begin
          if (column[col] = 0) and (rising[row + col] = 0) and (falling[row - col + n] = 0) then
            begin
              mark(row, col, 1);
              place(row + 1);
              mark(row, col, 0)
            end;
          col := col + 1
        end
    end
end

begin
  n := 4;
  while n <= 8 do
    begin
      solutions := 0;
      place(1);
      write(n, solutions);
      n := n + 2
    end
end.
