#pragma once
#include <stddef.h>
typedef struct _IO_FILE FILE;
typedef struct {
  long __position, __state;
} fpos_t;
struct __va_list;
#define EOF (-1)
#define BUFSIZ 8192
#define SEEK_SET 0
#define SEEK_CUR 1
#define SEEK_END 2
#define FILENAME_MAX 4096
#define FOPEN_MAX 16
#define L_tmpnam 20
#define TMP_MAX 238328
#define _IOFBF 0
#define _IOLBF 1
#define _IONBF 2
extern FILE *stdin;
extern FILE *stdout;
extern FILE *stderr;
int printf(const char *format, ...);
int fprintf(FILE *file, const char *format, ...);
int sprintf(char *to, const char *format, ...);
int snprintf(char *to, size_t size, const char *format, ...);
int scanf(const char *format, ...);
int fscanf(FILE *file, const char *format, ...);
int sscanf(const char *from, const char *format, ...);
int vprintf(const char *format, struct __va_list *list);
int vfprintf(FILE *file, const char *format, struct __va_list *list);
int vsprintf(char *to, const char *format, struct __va_list *list);
int vsnprintf(char *to, size_t size, const char *format, struct __va_list *list);
int vscanf(const char *format, struct __va_list *list);
int vfscanf(FILE *file, const char *format, struct __va_list *list);
int vsscanf(const char *from, const char *format, struct __va_list *list);
int putchar(int c);
int putc(int c, FILE *file);
int fputc(int c, FILE *file);
int puts(const char *s);
int fputs(const char *s, FILE *file);
int getchar(void);
int getc(FILE *file);
int fgetc(FILE *file);
int ungetc(int c, FILE *file);
char *fgets(char *to, int size, FILE *file);
size_t fread(void *to, size_t size, size_t count, FILE *file);
size_t fwrite(const void *from, size_t size, size_t count, FILE *file);
FILE *fopen(const char *name, const char *mode);
int fclose(FILE *file);
int fflush(FILE *file);
int feof(FILE *file);
int ferror(FILE *file);
int fseek(FILE *file, long offset, int from);
long ftell(FILE *file);
void rewind(FILE *file);
int remove(const char *name);
void perror(const char *s);
FILE *freopen(const char *name, const char *mode, FILE *file);
FILE *tmpfile(void);
char *tmpnam(char *to);
int rename(const char *name, const char *new_name);
int fgetpos(FILE *file, fpos_t *position);
int fsetpos(FILE *file, const fpos_t *position);
void clearerr(FILE *file);
void setbuf(FILE *file, char *buffer);
int setvbuf(FILE *file, char *buffer, int mode, size_t size);

/* POSIX */
typedef long ssize_t;
extern ssize_t getline(char **line, size_t *size, FILE *file);
extern FILE *fdopen(int descriptor, const char *mode);
extern int fileno(FILE *file);
extern int fseeko(FILE *file, long offset, int from);
extern long ftello(FILE *file);
extern FILE *popen(const char *command, const char *mode);
extern int pclose(FILE *file);
extern int getc_unlocked(FILE *file);
extern void flockfile(FILE *file);
extern void funlockfile(FILE *file);
