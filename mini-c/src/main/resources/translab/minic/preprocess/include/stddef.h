#pragma once
typedef unsigned long size_t;
typedef long ptrdiff_t;
typedef int wchar_t;
typedef struct {
  long long __integer;
  long double __real;
} max_align_t;
#define NULL ((void *) 0)
#define offsetof(type, member) ((size_t) &((type *) 0)->member)
