#define LONG_DOUBLE
#include "math/area.h"

long double asinhl(long double x)
{
    return generic_asinh(x);
}

long double acoshl(long double x)
{
    return generic_acosh(x);
}

long double atanhl(long double x)
{
    return generic_atanh(x);
}
