#pragma once
typedef struct {
  long __words[25];
} jmp_buf[1];
int _setjmp(jmp_buf buffer);
#define setjmp(buffer) _setjmp(buffer)
_Noreturn void longjmp(jmp_buf buffer, int value);

/* POSIX */
extern _Noreturn void _longjmp(jmp_buf buffer, int value);
