#include <stdio.h>
#include <string.h>

int main(int argc, char **argv) {
  char s[20] = "abcdef";
  strcpy(s, s);
  memcpy(s, s, 4);
  memmove(s, s + 1, 6);
  strncpy(s, s + 3, 2);
  puts(s);
  switch (argv[argc - 1][0]) {
    case 'm': memcpy(s, s + 1, 3); break;
    case 'c': strcpy(s, s + 1); break;
    case 'a': strcat(s, s); break;
    case 'p': sprintf(s, "%s!", s); break;
  }
}
