#include "project/check.h"
#define SPELL(x) #x
