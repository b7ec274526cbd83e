int least = 1 << 63;
print(-7 << least, " ", -7 >> least, " ", 1 << 4294967296, " ", 1 >> -62, "\n");
