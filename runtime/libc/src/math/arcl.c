#define LONG_DOUBLE
#include "math/arc.h"

long double atanl(long double x)
{
    return generic_atan(x);
}

long double atan2l(long double y, long double x)
{
    return generic_atan2(y, x);
}

long double asinl(long double x)
{
    return generic_asin(x);
}

long double acosl(long double x)
{
    return generic_acos(x);
}
