#define BINARY_PREFIX 0
#include "number/strtol.h"
