real unused;
int big = 3 ** 39;
print(big + 1, "\n");
