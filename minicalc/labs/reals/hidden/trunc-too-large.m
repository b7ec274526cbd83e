print(trunc(1.0e18), "\n");
print(trunc(1.0e19), "\n");
