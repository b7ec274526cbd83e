function square(n) return n * n;
function seven() return 7;
function between(low, n, high) if low <= n then return n <= high else return 0;
print(square(seven()), " ", between(1, 5, 9), between(6, 5, 9), "\n");
