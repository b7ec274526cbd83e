#pragma once
#include <sys/types.h>
#define STDIN_FILENO 0
#define STDOUT_FILENO 1
#define STDERR_FILENO 2
#define SEEK_SET 0
#define SEEK_CUR 1
#define SEEK_END 2
#define F_OK 0
#define X_OK 1
#define W_OK 2
#define R_OK 4

/* POSIX */
extern ssize_t read(int descriptor, void *to, size_t size);
extern ssize_t write(int descriptor, const void *from, size_t size);
extern off_t lseek(int descriptor, off_t offset, int from);
extern int close(int descriptor);
extern int isatty(int descriptor);
extern int access(const char *path, int mode);
extern int unlink(const char *path);
extern int rmdir(const char *path);
extern int chdir(const char *path);
extern char *getcwd(char *to, size_t size);
extern int ftruncate(int descriptor, off_t length);
extern int dup(int descriptor);
extern int dup2(int descriptor, int copy);
extern int pipe(int descriptors[2]);
extern unsigned sleep(unsigned seconds);
extern int usleep(useconds_t microseconds);
extern unsigned alarm(unsigned seconds);
extern int pause(void);
extern pid_t fork(void);
extern pid_t getpid(void);
extern pid_t getppid(void);
extern uid_t getuid(void);
extern int execl(const char *path, const char *argument, ...);
extern int execlp(const char *name, const char *argument, ...);
extern int execv(const char *path, char *const arguments[]);
extern int execvp(const char *name, char *const arguments[]);
extern _Noreturn void _exit(int status);
extern int getopt(int count, char *const arguments[], const char *options);
extern char *optarg;
extern int optind;
extern int opterr;
extern int optopt;
