print("é\x41\101\x\q\"\\\t|\n", "cut\0 here", "\n");
