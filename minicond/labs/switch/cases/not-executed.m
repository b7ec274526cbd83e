if 0 then switch 1 / 0 of case 0: print("a"); end;
if 0 then switch 1 of case 5: print("b"); default: print("c"); end;
print("quiet\n");
