int n = 1, calls;
function n(n) begin n = n + 10; calls = calls + 1; return n end;
print(n(n), " ", n(5), " ", n, " ", calls, "\n");
