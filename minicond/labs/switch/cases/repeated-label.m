switch 1 of
  case 1, 2: print("a");
  case 3: print("b");
  case 0x2: print("c");
end;
