#include <errno.h>
#include <inttypes.h>
#include <iso646.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <tgmath.h>
#include <time.h>

#define N 1
#pragma push_macro("N")
#undef N
#define N 2
#pragma pop_macro("N")

union aligned { long double unused; int n; };

int main(void) {
  int n = 5, zeros[3] = {};
  char *end;
  union aligned u = {.n = N};
  printf("%d %d %zu %s\n", u.n, zeros[2], sizeof u, _Generic(1.0f, float: "float", default: "other"));
  printf("%g %g %g", strtod("0x10", NULL), strtod("-0X.8p3", NULL), strtod("0x", &end));
  printf(" %s %d %d %d\n", end, sscanf("-", "%d", &n), sscanf(" ", "%d", &n), sscanf("a", "a%d", &n));
  printf("%g %zu %zu %d\n", pow(-1, INFINITY), sizeof sqrt(2.0f), sizeof pow(2.0f, 2), isnormal(1e-40f));
  errno = 0;
  strtol("99999999999999999999", NULL, 10);
  puts(strerror(errno));
  if (isnan(sqrt(-n)) and errno == EDOM) puts("domain");
  printf("%d %ld %" PRId64 " %d\n", div(-17, 5).rem, ldiv(17, 5).quot, INT_FAST16_MAX, strcasecmp("Ab", "aB"));

  char text[80];
  time_t moment = 951827696;
  strftime(text, sizeof text, "%A %e %B %Y %T, day %j", gmtime(&moment));
  struct tm late = {.tm_year = 123, .tm_mon = 13, .tm_mday = 31, .tm_hour = 12};
  mktime(&late);
  printf("%s\n%s", text, asctime(&late));

  FILE *file = fopen("scratch.txt", "wx");
  fputs("one\ntwo\n", file);
  printf("%d", fgetc(file));
  rewind(file);
  printf(" %d %d", ferror(file), fopen("scratch.txt", "wx") == NULL);
  printf(" %d\n", errno == EEXIST);
  fclose(file);
  rename("scratch.txt", "moved.txt");
  file = fopen("./moved.txt", "a+");
  fputs("three\n", file);
  rewind(file);
  char *line = NULL;
  for (size_t size = 0; getline(&line, &size, file) > 0;) fputs(line, stdout);
  free(line);
  fclose(file);
  return remove("moved.txt");
}
