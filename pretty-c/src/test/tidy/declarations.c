#include <stdio.h>

typedef unsigned long count;
typedef struct tree tree, *forest[4];
typedef count (*hash)(const void *key, size_t length);
typedef char *(CDECL *reader)(FILE *in, char **rest);

extern FILE *open_log(const char *const *paths, size_t **sizes, ...);
void (*handler(int signal, void (*action)(int)))(int);
static int table[WIDTH * HEIGHT], *cursor = table + N * M, (*row)[8];
int sort(void *, size_t, int (*)(const void *, const void *), count (*)(tree *));
LIST_OF(tree) *leaves(LIST_OF(tree) *all);
_Static_assert(ROWS * COLUMNS < 99, "too large");
static char buffer[64] __attribute__((aligned(LINE * WAYS)));
[[gnu::cold, nodiscard]] int fail(int code [[maybe_unused]]);

struct packet {
  unsigned version : 4, length : 2 * BITS;
  count : 0;
  count flags : 3;
  tree *left, *right;
  union {
    int whole;
    char parts[4];
  } as, *alias;
  struct {
    int x;
  }
  position;
  count (*measure)(struct packet *self);
};

enum colour { RED, GREEN = RED * 2, BLUE };
enum __attribute__((packed)) size : unsigned char {
  SMALL = 1,
  LARGE =
    SMALL * 100
#ifdef HUGE
  , VAST
#endif
};

static const char *
name_of(tree *t)
{
  FILE *f, **files;
  size_t **p = NULL;
  widget *w = make(a * b), *const fixed = w;
  widget (*builder)(void) = 0;
  LIST_OF(tree) *list;
  typeof(*w) *copy;
  for (widget *q = w, *end = w + n * 2; q < end; q++)
    use(q);
}

extern int checked(const char *format, ...)
  __THROW __nonnull((1));
extern int
long_name
  (int a,
   int b);

int old_style(argc, argv, log)
int argc;
char **argv;
FILE *log;
{
  return 0;
}

main(argc, argv)
char *argv[];
{
}
