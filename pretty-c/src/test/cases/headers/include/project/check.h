#include "spell.h"
#define CHECK(c) report(SPELL(c), c)
