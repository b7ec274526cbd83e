int colour = 0x12 << 16 | 0x34 << 8 | 0x56;
print(colour, ": ", colour >> 16 & 0xFF, " ", colour >> 8 & 0xFF, " ", colour & 0xFF, "\n");
print(colour & ~(0xFF << 8), " ", !(colour & colour - 1), !(64 & 64 - 1), "\n");
