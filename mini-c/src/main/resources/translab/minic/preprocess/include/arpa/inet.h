#pragma once
#include <netinet/in.h>

/* POSIX */
extern in_addr_t inet_addr(const char *text);
extern char *inet_ntoa(struct in_addr address);
extern int inet_pton(int family, const char *text, void *address);
extern const char *inet_ntop(int family, const void *address, char *to, socklen_t size);
