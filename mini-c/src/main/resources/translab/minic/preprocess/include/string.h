#pragma once
#include <stddef.h>
void *memchr(const void *from, int c, size_t size);
int memcmp(const void *a, const void *b, size_t size);
void *memcpy(void *to, const void *from, size_t size);
void *memmove(void *to, const void *from, size_t size);
void *memset(void *to, int c, size_t size);
char *strcat(char *to, const char *from);
char *strchr(const char *s, int c);
int strcmp(const char *a, const char *b);
char *strcpy(char *to, const char *from);
size_t strcspn(const char *s, const char *rejected);
size_t strlen(const char *s);
char *strncat(char *to, const char *from, size_t most);
int strncmp(const char *a, const char *b, size_t most);
char *strncpy(char *to, const char *from, size_t size);
char *strpbrk(const char *s, const char *accepted);
char *strrchr(const char *s, int c);
size_t strspn(const char *s, const char *accepted);
char *strstr(const char *s, const char *part);
char *strtok(char *s, const char *separators);
int strcoll(const char *a, const char *b);
char *strerror(int number);
size_t strxfrm(char *to, const char *from, size_t size);

/* POSIX */
#include <strings.h>
extern char *strdup(const char *s);
extern char *strndup(const char *s, size_t most);
extern size_t strnlen(const char *s, size_t most);
extern char *strtok_r(char *s, const char *separators, char **rest);
extern char *strsep(char **rest, const char *separators);
