{ Sorts ten numbers from the input. Every argument is passed by reference,
  so swap can exchange two elements, and sort works on the caller's array. }
program quicksort (input, output);
var data : array [1..10] of integer;
    k : integer;

procedure swap (x, y : integer);
var kept : integer;
begin
  kept := x;
  x := y;
  y := kept
end

procedure sort (a : array [1..10] of integer; low, high : integer);
var i, boundary : integer;
begin
  if low < high then
    begin
      boundary := low;
      i := low;
      while i < high do
        begin
          if a[i] < a[high] then
            begin
              swap(a[i], a[boundary]);
              boundary := boundary + 1
            end;
          i := i + 1
        end;
      swap(a[boundary], a[high]);
      sort(a, low, boundary - 1);
      sort(a, boundary + 1, high)
    end
end

begin
  k := 1;
  while k <= 10 do
    begin
      read(data[k]);
      k := k + 1
    end;
  sort(data, 1, 10);
  k := 1;
  while k <= 10 do
    begin
      write(data[k]);
      k := k + 1
    end
end.
