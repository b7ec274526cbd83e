print(0 / 5, "\n");
