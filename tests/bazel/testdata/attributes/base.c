#include <base.h>

#include "private.h"

int constructed;

int base(void) { return PRIVATE * 100 + FROM_COPTS * 10 + LOCAL; }
