switch 1 of
  case 1: switch 5 of case 1: print("a"); case 2: print("b"); end;
  case 2: print("c");
  case 5: print("d");
  default: print("e");
end;
print("done\n");
