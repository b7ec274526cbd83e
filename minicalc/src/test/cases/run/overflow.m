int big = 9223372036854775807;
print(big + 1);
