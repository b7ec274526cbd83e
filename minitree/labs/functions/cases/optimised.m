int x = 3;
function bump(by) begin x = x + by * 2; return by * 2 end;
print(x * x, " ", x * 5 + bump(1), " ", x * x, "\n");
