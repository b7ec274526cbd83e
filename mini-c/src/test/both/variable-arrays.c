#include <alloca.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int trace(int n, int m[*][*]);
static int trace(int n, int m[n][n]) {
  int sum = 0;
  for (int i = 0; i < n; i++) sum += m[i][i];
  return sum + (int) sizeof m[0];
}

static int calls;
static int next(void) { return ++calls + 1; }

static long deep(int n, int a, int b, int c, int d, int e, int f, int g) {
  long cells[n + 1];
  for (int i = 0; i <= n; i++) cells[i] = i + g;
  return n == 0 ? a + b + c + d + e + f : cells[n] + deep(n - 1, a, b, c, d, e, f, g + 1) + cells[0];
}

static size_t on_stack(const char *s) { return strlen(strcpy(alloca(6), s)); }

int main(void) {
  int n = 3;
  int square[n][n], mixed[2][n][4];
  for (int i = 0; i < n * n; i++) square[i / n][i % n] = i;
  n = 100; /* the lengths have been taken */
  printf("%d %zu %zu %zu\n", trace(3, square), sizeof square, sizeof mixed, sizeof mixed[1]);

  typedef double row[next()];
  row first, second;
  size_t size = sizeof(char[next()][3]);
  printf("%d %zu %zu\n", calls, sizeof first + sizeof second, size);

  int (*grid)[n] = malloc(4 * sizeof *grid), (*end)[n] = grid + 4, count = 0;
  for (int (*p)[n] = grid; p < end; p++) (*p)[n - 1] = ++count;
  printf("%d %td %d\n", grid[2][99], end - grid, ((int (*)[n / 2]) grid)[3][49]);
  free(grid);

  /* Each of these would use up the stack if the array were not given back. */
  for (int i = 0; i < 300; i++) {
    char large[n * 1000];
    large[i] = 1;
    if (i % 2) continue;
    switch (i % 4) { case 0: { char more[n * 1000]; more[0] = large[i]; if (more[0]) break; } }
  }
  count = 0;
again:;
  char text[n * 1000];
  text[0] = 0;
  if (++count < 300) goto again;

  printf("%ld %zu %d\n", deep(20, 1, 2, 3, 4, 5, 6, 7), on_stack("stack"), text[0]);
  return 0;
}
