#include <stdarg.h>

const int count = 3;
int outside[count];
struct bits { double real : 2; int wide : 33; int none : 0; int good : 3; };
struct empty { int : 3; };

int star(int a[*]) { return 0; }

void lengths(int n, struct bits b, va_list list) {
  static int kept[n];
  struct { int member[n]; } s;
  int nothing[] = {};
  goto past;
  int given[n] = {1}, row[n];
past:
  va_start(list, n);
  n = va_arg(list, char) + sizeof b.good + *&b.good + _Generic(n, char: 1);
}
