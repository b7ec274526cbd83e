switch 4 of case 4, 6, 9: print("first "); default: print("no "); end;
switch 9 of case 4, 6, 9: print("last "); default: print("no "); end;
switch 1 - 3 of case 2: print("no\n"); case -1, -2: print("negative\n"); end;
