/* Plain loops: counts the right triangles with whole sides below 120, over and over. */
#include <stdio.h>

static volatile int limit = 120, found;

int main(void) {
  for (int round = 0; round < 400; round++) {
    int count = 0, top = limit;
    for (int a = 1; a < top; a++)
      for (int b = a; b < top; b++)
        for (int c = b; c < top; c++)
          if (a * a + b * b == c * c) count++;
    found = count;
  }
  printf("%d\n", found);
  return 0;
}
