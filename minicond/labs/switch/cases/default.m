switch 7 of case 1: print("one\n"); default: print("many\n"); end;
switch 1 of case 1: print("one\n"); default: print("many\n"); end;
switch 7 of case 1: print("one\n"); end;
switch 7 of end;
