(* With no 'and' or 'or', a compound condition becomes a chain of ifs. *)
int year = 2100, leap = 0;

if year / 4 * 4 == year then leap = 1;
if year / 100 * 100 == year then
  if year / 400 * 400 != year then leap = 0;

print(year, " has ", 365 + leap, " days, so it is ");
if leap then print("a leap year\n") else print("not a leap year\n");
