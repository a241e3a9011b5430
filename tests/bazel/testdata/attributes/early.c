#include <base.h>

// Only alwayslink brings this file in.
__attribute__((constructor)) static void early(void) { constructed += 1; }
