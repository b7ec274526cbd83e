#include "beside.h"
#include <project/check.h>
#include "missing.h"
#define ALIAS(x) SPELL(x)
void f(void) {
SHOW(a+b);
CHECK(a<b);
s=ALIAS(a+b)+PLAIN(a+b)+UNSEEN(a+b);
}
