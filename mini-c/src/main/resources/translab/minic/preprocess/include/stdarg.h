#pragma once
typedef struct __va_list {
  unsigned __next_integer, __next_real;
  void *__next_in_memory, *__saved_registers;
} va_list[1];
void __va_start(va_list list);
void *__va_arg(va_list list, ...);
#define va_start(list, last) __va_start(list)
#define va_arg(list, type) (*(type *) __va_arg(list, (type *) 0))
#define va_copy(to, from) ((void) (*(to) = *(from)))
#define va_end(list) ((void) (list))
