switch 1 of
  default: print("a");
  case 1: print("b");
end;
