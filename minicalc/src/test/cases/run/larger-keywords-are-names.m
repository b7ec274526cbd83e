int if = 1, while = 2, end = 0x1_0;
print(if + while + end, "\n");
