function root(n) while 1 do begin if n * n < 50 then return n; n = n - 1 end;
function greet() print("hello ");
print(root(20), " ", greet(), "\n");
