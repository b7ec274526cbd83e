_Noreturn void __assert_fail(const char *text, const char *file, unsigned line, const char *function);
#undef assert
#ifdef NDEBUG
#define assert(c) ((void) 0)
#else
#define assert(c) ((c) ? (void) 0 : __assert_fail(#c, __FILE__, __LINE__, __func__))
#endif
#define static_assert _Static_assert
