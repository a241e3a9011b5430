#include "many/seven.h"

int part7(void) { return SEVEN + 0; }
