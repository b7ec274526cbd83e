typedef unsigned char byte;

void expressions(void)
{
  char *p = &a[i] - -n;
  x = a * b + c * *d - *e++ * --f & ~g;
  y = -x - +y + !z && &a == &b;
  *p++ = *q--;
  ++*p;
  (*p)++;
  p->next->value.x = s.items[i][j].y;
  z = a ? b : c ? -d : *e;
  z = a ?: b;
  n = sizeof(int) * 2 + sizeof *p * sizeof x + sizeof(struct s *) - sizeof(node **);
  f(a * b, &c, *d, -1);
  table[i](x)(y);
  (*callback)(x * y);
  s = "a" PRIu64 "b" L"c";
  k = _Generic(x, int: 1, char *: 2, node *: 3, default: 0);
  target = &&done;
  __asm__ volatile ("" : "=r"(x) : "r"(y));
  n = ({ int t = f(); t * t; });
  return (a + b) * c;
}

void casts(void)
{
  i = (int)x + (unsigned long)-1 + (count)y + (count)~y + (count)(x);
  p = (char *)&x + (node **)*q - (const node *)p;
  n = (size_t)*p + (byte)-n + (byte)++i;
  f = (void (*)(int))g;
  d = (a) - (b) * (c) & (a + b) * c;
  e = (size)++ + 1;
  va_arg(ap, node *);
}

int squares[] = {0, 1, [3] = 9, [4 ... 7] = -1};
struct point corners[2][2] = {{{0, 0}, {0, 1}},
                              {{1, 0}, {.x = 1, .y = N * M}}};
struct command commands[] = {
  {"add", &add, 2 * ARITY},
  {
    .name = "neg",
    .help =
      "changes the sign",
  }, {
    0
  }
};
int primes[] =
{
  2, 3, 5
};
int few[] =
  {1, 2};

void literals(void)
{
  draw((struct point){1, 2}, (int[]){3}, (point){});
  origin = (point){
    .x = 0,
  };
}
