#include "beside.h"
void t(void) { SHOW(1+2); PLAIN(1+2); }
