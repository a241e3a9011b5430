#define LONG_DOUBLE
#include "math/erf.h"

long double erfl(long double x)
{
    return generic_erf(x);
}

long double erfcl(long double x)
{
    return generic_erfc(x);
}
