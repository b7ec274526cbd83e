program test (input, output);
procedure again;
begin again end
procedure deeper (n : integer);
begin if n = 50 then again; deeper(n + 1) end
begin write(1); deeper(0) end.
