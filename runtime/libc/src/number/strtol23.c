#define _ISOC23_SOURCE
#define BINARY_PREFIX 1
#include "number/strtol.h"
