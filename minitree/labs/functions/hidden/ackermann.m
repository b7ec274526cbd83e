function a(m, n)
  if m == 0 then return n + 1
  else if n == 0 then return a(m - 1, 1)
  else return a(m - 1, a(m, n - 1));
print(a(2, 3), " ", a(3, 3), "\n");
