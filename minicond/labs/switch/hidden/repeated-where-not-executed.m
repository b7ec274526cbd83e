if 0 then switch 1 of
  case 1: print("a");
  case 2, 2: print("b");
end;
