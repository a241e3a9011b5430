#define LONG_DOUBLE
#include "math/hyperbolic.h"

long double sinhl(long double x)
{
    return generic_sinh(x);
}

long double coshl(long double x)
{
    return generic_cosh(x);
}

long double tanhl(long double x)
{
    return generic_tanh(x);
}
