#pragma once
#include <sys/types.h>
#define AF_UNSPEC 0
#define AF_INET 2
#define PF_INET 2
#define SOCK_STREAM 1
#define SOCK_DGRAM 2
#define SOL_SOCKET 1
#define SO_REUSEADDR 2
#define SO_REUSEPORT 15
#define MSG_PEEK 2
#define MSG_DONTWAIT 0x40
#define MSG_WAITALL 0x100
#define MSG_CONFIRM 0x800
#define SHUT_RD 0
#define SHUT_WR 1
#define SHUT_RDWR 2
typedef unsigned socklen_t;
typedef unsigned short sa_family_t;
struct sockaddr {
  sa_family_t sa_family;
  char sa_data[14];
};

/* POSIX */
extern int socket(int family, int type, int protocol);
extern int bind(int socket, const struct sockaddr *address, socklen_t size);
extern int listen(int socket, int most_waiting);
extern int accept(int socket, struct sockaddr *address, socklen_t *size);
extern int connect(int socket, const struct sockaddr *address, socklen_t size);
extern int shutdown(int socket, int how);
extern int setsockopt(int socket, int level, int option, const void *value, socklen_t size);
extern ssize_t send(int socket, const void *from, size_t size, int flags);
extern ssize_t recv(int socket, void *to, size_t size, int flags);
extern ssize_t sendto(int socket, const void *from, size_t count, int flags, const struct sockaddr *address, socklen_t size);
extern ssize_t recvfrom(int socket, void *to, size_t count, int flags, struct sockaddr *address, socklen_t *size);
