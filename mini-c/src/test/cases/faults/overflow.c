#include <limits.h>
#include <stdio.h>

int main(int argc, char **argv) {
  int product = 1, least = INT_MIN;
  long large = LONG_MAX;
  unsigned wraps = -1;
  for (int i = 2; i <= 20; i++) product *= i;
  large++;
  wraps += 2 + (1 << (28 + argc) & 0) + (argc << 31 & 0);
  printf("%d %ld %u %d %d %s\n", product, large, wraps, -least, 1 << (31 + argc), argv[argc - 1]);
}
