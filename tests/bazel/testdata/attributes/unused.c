#include <base.h>

// Nothing refers to this file, so it is not linked.
__attribute__((constructor)) static void unused(void) { constructed += 10; }
