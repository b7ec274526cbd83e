#include <assert.h>
#include <stdlib.h>

void die(void) { exit(1); }
int endless(int n) { while (1) if (--n < 0) return n; }
int dies(int n) { if (n) return 1; die(); }
int asserts(int n) { if (n) return 1; assert(0); }
int previous(int n) { int last, sum = 0; for (int i = 0; i < n; i++) { if (i) sum += last; last = i; } return sum; }

int lacks(int n) { if (n) return 1; }
int adds(int n) { int total; for (int i = 0; i < n; i++) total += i; return total; }

unsigned char fits = -1, high = 0xFF;
char small = 300;
long bytes = 3 * 1024 * 1024 * 1024;
int real = 1e10;
struct { unsigned two : 2; } field = {4};
int shifts(int n) { return n << 32 | n / 0; }
int printf(const char *format, ...);
void prints(long n) { printf("%d %d", n, sizeof n); }
