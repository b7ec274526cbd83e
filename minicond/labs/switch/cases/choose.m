int day = 2;
switch day of
  case 1: print("Monday\n");
  case 2: print("Tuesday\n");
  case 3: print("Wednesday\n");
end;
