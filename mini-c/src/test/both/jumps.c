#include <setjmp.h>
#include <stdio.h>
#include <stdlib.h>

static jmp_buf handler;

static int descend(int n) {
  int room[n + 1];
  room[n] = n;
  if (n == 0) longjmp(handler, 7);
  return descend(n - 1) + room[n];
}

static void first(void) { puts("first"); }
static void second(void) { puts("second"); }

int main(int argc, char **argv) {
  volatile int tries = 0;
  int a = argc + 1, b = argc * 5;
  atexit(second);
  atexit(first);
  switch (setjmp(handler)) {
    case 0: tries++; descend(a + b); break;
    case 7: tries++; longjmp(handler, 0);
    case 1: printf("%d %d %d %d\n", tries, a, b, argv[argc] == NULL);
  }
  exit(0);
}
