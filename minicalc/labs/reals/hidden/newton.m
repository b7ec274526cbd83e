real x = 1;
x = (x + 2 / x) / 2; print(x, "\n");
x = (x + 2 / x) / 2; print(x, "\n");
x = (x + 2 / x) / 2; print(x, " ", trunc(x * 1000), "\n");
