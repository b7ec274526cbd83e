int down = trunc(2.9), up = trunc(-2.9);
print(down, " ", up, " ", trunc(7), " ", trunc(9.0) / 2, "\n");
