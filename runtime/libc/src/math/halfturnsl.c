#define LONG_DOUBLE
#include "math/halfturns.h"

long double sinpil(long double x)
{
    return generic_sinpi(x);
}

long double cospil(long double x)
{
    return generic_cospi(x);
}

long double tanpil(long double x)
{
    return generic_tanpi(x);
}

long double asinpil(long double x)
{
    return generic_asinpi(x);
}

long double acospil(long double x)
{
    return generic_acospi(x);
}

long double atanpil(long double x)
{
    return generic_atan2pi(x, 1);
}

long double atan2pil(long double y, long double x)
{
    return generic_atan2pi(y, x);
}
