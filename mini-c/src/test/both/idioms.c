/* Correct programs that the machine's checks must let through. */
#include <stddef.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

struct record { char name[6]; int marks[3]; long total; };
struct text { int length; char bytes[]; };
struct old_text { int length; char bytes[1]; };

static int sum(const int *cell, int count) { return count == 0 ? 0 : *cell + sum(cell + 1, count - 1); }
static int ignore(int unset) { return 1; }
static struct record *owner(int *marks) { return (struct record *) ((char *) marks - offsetof(struct record, marks)); }

int main(void) {
  int matrix[2][3] = {{1, 2, 3}, {4, 5, 6}}, walked = 0;
  for (int *p = &matrix[1][2]; p > matrix[0]; p--) walked += *p;
  printf("%d %d %d %d\n", walked, sum(matrix[0], 6), sum(&matrix[0][0], 6), *(*matrix + 4));
  memset(matrix[0], 0, sizeof matrix);

  struct record partly, copies[2];
  strcpy(partly.name, "Ada");
  partly.total = 9;
  copies[0] = partly;
  memcpy(&copies[1], &copies[0], sizeof partly);
  FILE *file = tmpfile();
  fwrite(copies, sizeof partly, 2, file);
  fclose(file);
  printf("%s %ld %d\n", copies[1].name, owner(partly.marks)->total, ignore(partly.marks[0]));

  struct text *text = malloc(sizeof *text + 8);
  struct old_text *old = malloc(sizeof *old + 8);
  strcpy(text->bytes, "flexible" + 1);
  strcpy(old->bytes, text->bytes);
  text = realloc(text, 100);
  printf("%c %c\n", text->bytes[5], old->bytes[6]);
  free(text);
  free(old);

  unsigned char *bits = malloc(1);
  *bits |= 4;
  *bits &= ~1;
  printf("%d %d\n", (*bits & 4) != 0, *bits & 1);
  free(bits);

  for (int i = 0; i < 2; i++) {
    switch (i) {
      int skipped, *p;
      default: p = &skipped; *p = i; printf("%d\n", skipped);
    }
  }
  int *kept = NULL, rounds = 0;
  {
  back:
    if (kept) rounds += *kept;
    int lasting = 5;
    kept = &lasting;
    if (rounds == 0) goto back;
  }
  printf("%d %u\n", rounds, 0u - rounds);
  return 0;
}
