/* Arrays: the fewest square coins (1, 4, 9, ...) that make each sum below 5000, added up. */
#include <stdio.h>

static volatile int limit = 5000, result;
static int fewest[5000];

int main(void) {
  for (int round = 0; round < 250; round++) {
    int top = limit, total = 0;
    for (int i = 0; i < top; i++) fewest[i] = i;
    for (int side = 2; side * side < top; side++)
      for (int i = 0, j = side * side; j < top; i++, j++)
        if (fewest[i] + 1 < fewest[j]) fewest[j] = fewest[i] + 1;
    for (int i = 0; i < top; i++) total += fewest[i];
    result = total;
  }
  printf("%d\n", result);
  return 0;
}
