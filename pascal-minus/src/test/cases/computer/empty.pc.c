#include "pascal.h"
