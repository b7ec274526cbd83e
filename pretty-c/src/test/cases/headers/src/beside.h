#include "beside.h"
#define SHOW(e) printf("%s = %d\n", #e, e)
#define PLAIN(e) (e)
