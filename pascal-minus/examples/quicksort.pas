{ Reads a count and that many numbers, and writes them in order. }
program Quicksort;
const most = 100;
type List = array [1..most] of integer;
var numbers: List; count, i: integer;

procedure Swap(var x, y: integer);
var old: integer;
begin old := x; x := y; y := old end;

procedure Sort(var a: List; low, high: integer);
var middle: integer;

  { Moves the numbers below a[high] to the left of it. }
  procedure Partition;
  var next: integer;
  begin
    middle := low;
    next := low;
    while next < high do
    begin
      if a[next] < a[high] then
      begin Swap(a[next], a[middle]); middle := middle + 1 end;
      next := next + 1
    end;
    Swap(a[middle], a[high])
  end;

begin
  if low < high then
  begin
    Partition;
    Sort(a, low, middle - 1);
    Sort(a, middle + 1, high)
  end
end;

begin
  read(count);
  i := 0;
  while i < count do
  begin i := i + 1; read(numbers[i]) end;
  Sort(numbers, 1, count);
  i := 0;
  while i < count do
  begin i := i + 1; write(numbers[i]) end
end.
