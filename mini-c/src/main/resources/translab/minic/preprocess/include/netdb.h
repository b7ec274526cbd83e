#pragma once
#include <netinet/in.h>
#define h_addr h_addr_list[0]
struct hostent {
  char *h_name, **h_aliases;
  int h_addrtype, h_length;
  char **h_addr_list;
};

/* POSIX */
extern struct hostent *gethostbyname(const char *name);
