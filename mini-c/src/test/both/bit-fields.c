#include <stdbool.h>
#include <stddef.h>
#include <stdio.h>

struct flags { unsigned ready : 1; int level : 4; bool on : 1; unsigned : 0; char c; unsigned long wide : 40; unsigned all : 32; };
union word { struct { unsigned char low : 4, high : 4; }; unsigned char byte; };

#pragma pack(push, 1)
struct header { char kind; int size; short a : 3; long b : 63; };
#pragma pack(push, 2)
struct loose { char kind; double real; };
#pragma pack(pop)
struct small { char kind; int size; };
#pragma pack(pop)
struct usual { char kind; int size; };
_Pragma("pack(4)") struct four { char kind; long size; }; _Pragma("pack()")

static struct flags fixed = {1, -3, true, 'c', 0x123456789a, -1};
static struct header packed = {.b = -2, .a = 3, .size = 77};

static struct small doubled(struct small s) { s.size *= 2; return s; }

static void show(struct flags f) {
  printf("%d %d %d %c %lx %u\n", f.ready, f.level, f.on, f.c, (unsigned long) f.wide, f.all);
}

int main(void) {
  printf("%zu %zu %zu %zu %zu %zu\n", sizeof fixed, offsetof(struct flags, c), sizeof packed,
         sizeof(struct loose), sizeof(struct usual), sizeof(struct four));
  show(fixed);
  struct flags f; /* one field can be set and read while its neighbours have no value */
  int nine = 9;
  f.ready = 0;
  printf("%d %d\n", f.ready - 1 < 0, f.level = nine);
  f.level = 7;
  f.ready--;
  printf("%d %d\n", ++f.level, f.ready);
  show((struct flags) {.level = 5, .on = 2, .c = 'd'});
  union word w = {.high = 10};
  w.low |= 5;
  packed.b *= 1000000007;
  printf("%x %d %ld %d %d\n", w.byte, packed.a, (long) packed.b, packed.size, doubled((struct small) {'k', 21}).size);
  return 0;
}
