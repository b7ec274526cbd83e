#pragma once
#include <stddef.h>

/* POSIX */
extern int strcasecmp(const char *a, const char *b);
extern int strncasecmp(const char *a, const char *b, size_t most);
extern void bzero(void *to, size_t size);
extern void bcopy(const void *from, void *to, size_t size);
extern int ffs(int n);
