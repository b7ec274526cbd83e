#pragma once
#include <stddef.h>
void *__allocate(size_t size);
#define alloca(size) __allocate(size)
