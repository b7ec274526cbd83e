function factorial(n) if n == 0 then return 1 else return n * factorial(n - 1);
function fibonacci(n) if n < 2 then return n else return fibonacci(n - 1) + fibonacci(n - 2);
function sum(n) if n > 0 then return sum(n - 1) + n;
print(factorial(7), " ", fibonacci(15), " ", sum(100), "\n");
