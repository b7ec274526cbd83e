#include <setjmp.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

struct pupil { char name[4]; int marks[2]; int year; };
jmp_buf buffer;
void clear(int *cells, int count) { while (count-- > 0) *cells++ = 0; }
int second(int first, ...) { va_list rest; va_start(rest, first); return va_arg(rest, int); }
void prepare(void) { setjmp(buffer); }

int main(void) {
  struct pupil class[2] = {0};
  int two = 2, matrix[2][2] = {0}, table[two][two], *p = NULL;
  char names[2][4];
  switch (CHOICE) {
    case 1: return class[0].marks[two];
    case 2: clear(class->marks, 3);
    case 3: strcpy(class[0].name, "Grace");
    case 4: return matrix[1][-1];
    case 5: sscanf("1", "%d", &table[0][two]);
    case 6: sscanf("Grace", "%s", names[0]);
    case 7: { int inner = 1; p = &inner; } return *p;
    case 8: for (int i = 0; i < 2; i++) { int each = i; if (p) return *p; p = &each; continue; }
    case 9: { int row[two]; p = row; goto out; } out: return *p;
    case 10: { int row[-two]; }
    case 11: return second(1);
    case 12: prepare(); longjmp(buffer, 1);
    case 13: system("ls");
    case 14: fopen("../outside.txt", "w");
    case 15: class[two].year = 1;
    case 16: return matrix[two][1];
    case 17: return class[two].name[1];
    case 18: return names[0][4];
  }
}
