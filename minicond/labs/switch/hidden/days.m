int month = 2, year = 2024, days;
switch month of
  case 4, 6, 9, 11: days = 30;
  case 2: if year / 4 * 4 == year then days = 29 else days = 28;
  default: days = 1 / 0;
end;
switch days > 28 of case 0: print("common\n"); case 1: print(days, " leap\n"); end;
