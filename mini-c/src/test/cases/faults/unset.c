#include <stdio.h>
#include <stdlib.h>
#include <string.h>

struct point { int x, y; };
int sign(int n) { if (n < 0) return -1; if (n > 0) return 1; }
int twice(int n) { return 2 * n; }

int main(void) {
  int counts[3], zero = 0, *block = malloc(8);
  char word[4];
  struct point half, copy;
  half.x = word[0] = 1;
  copy = half;
  switch (CHOICE) {
    case 1: counts[1]++; if (twice(counts[1]) > 0) return 1;
    case 2: return counts[block[0]];
    case 3: return 1 / copy.y;
    case 4: printf("%d", sign(zero));
    case 5: return strlen(word);
    case 6: block = realloc(calloc(1, 4), 8); return block[0] + block[1];
    case 7: for (int i = 0; i < 2; i++) { int last; if (i == 0) last = 1; printf("%d\n", last); }
    case 8: { int row[zero + 2]; switch (row[1]) {} }
    case 9: { int n; if (zero) n = 1; int row[n]; }
  }
}
