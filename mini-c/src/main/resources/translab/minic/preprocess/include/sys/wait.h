#pragma once
#include <sys/types.h>
#define WNOHANG 1
#define WEXITSTATUS(status) (((status) >> 8) & 0xff)
#define WTERMSIG(status) ((status) & 0x7f)
#define WIFEXITED(status) (WTERMSIG(status) == 0)
#define WIFSIGNALED(status) ((signed char) (WTERMSIG(status) + 1) > 1)

/* POSIX */
extern pid_t wait(int *status);
extern pid_t waitpid(pid_t process, int *status, int options);
