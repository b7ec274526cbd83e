int x = 1;
function bump() begin x = x * 10; return 2 end;
function pair(a, b) begin print(a, ",", b); return 0 end;
print(x + bump(), " ");
x = pair(x, bump() + x);
print("\n");
