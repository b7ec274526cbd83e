#include <stdio.h>

int main(void) {
  double large = 3e9, zero = 0, small = -0.9;
  unsigned fits = large, truncated = small;
  int tooLarge = large;
  unsigned char negative = small - 1;
  long notANumber = zero / zero;
  printf("%u %u\n", fits, truncated);
}
