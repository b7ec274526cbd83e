#pragma once
#include <stddef.h>
typedef long time_t;
typedef long clock_t;
#define CLOCKS_PER_SEC 1000000L
#define TIME_UTC 1
struct tm {
  int tm_sec, tm_min, tm_hour, tm_mday, tm_mon, tm_year, tm_wday, tm_yday, tm_isdst;
  long tm_gmtoff;
  const char *tm_zone;
};
struct timespec {
  time_t tv_sec;
  long tv_nsec;
};
time_t time(time_t *result);
clock_t clock(void);
double difftime(time_t later, time_t earlier);
time_t mktime(struct tm *date);
int timespec_get(struct timespec *result, int base);
struct tm *gmtime(const time_t *time);
struct tm *localtime(const time_t *time);
char *asctime(const struct tm *date);
char *ctime(const time_t *time);
size_t strftime(char *to, size_t size, const char *format, const struct tm *date);

/* POSIX */
#define CLOCK_REALTIME 0
#define CLOCK_MONOTONIC 1
extern struct tm *gmtime_r(const time_t *time, struct tm *result);
extern struct tm *localtime_r(const time_t *time, struct tm *result);
extern int clock_gettime(int clock, struct timespec *result);
extern int nanosleep(const struct timespec *time, struct timespec *left);
