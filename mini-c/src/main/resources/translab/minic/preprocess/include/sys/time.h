#pragma once
#include <time.h>
struct timeval {
  time_t tv_sec;
  long tv_usec;
};

/* POSIX */
extern int gettimeofday(struct timeval *result, void *zone);
