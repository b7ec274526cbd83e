function turn(a, b, times) if times == 0 then return a * 10 + b else return turn(b, a, times - 1);
print(turn(1, 2, 3), "\n");
