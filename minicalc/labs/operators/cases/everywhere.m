int mask = 1 << 3, flags;
flags = mask | 1;
print(flags & 8, " ", (flags ^ 1) * 2, "\n");
