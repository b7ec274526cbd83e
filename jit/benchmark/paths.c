/* Calls: walks every shortest path across a grid of 13 by 14, and counts them modulo 10000. */
#include <stdio.h>

static volatile int rows = 13, columns = 14;

static void walk(int row, int column, int *count) {
  if (row < rows) walk(row + 1, column, count);
  if (column < columns) walk(row, column + 1, count);
  else if (row == rows) *count = *count < 9999 ? *count + 1 : 0;
}

int main(void) {
  int count = 0;
  walk(0, 0, &count);
  printf("%d\n", count);
  return 0;
}
