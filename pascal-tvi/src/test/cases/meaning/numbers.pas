program test (input, output);
begin
  write(2147483647 + 1, (-2147483647 - 1) div (-1), 1 / 3, 1e-4, 12345678.0, 16777217 * 1.0);
  write(1 / 0, 0 / 0)
end.
