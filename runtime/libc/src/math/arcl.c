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
    if (absolute(x) < power_of_two(-PRECISION))
        return x;
    return absolute(x) <= 1 ? with_sign(angle_of(single(absolute(x)), other_side(x), 0), x)
                            : REAL_NAN;
}

long double acosl(long double x)
{
    return absolute(x) <= 1 ? angle_of(other_side(x), single(absolute(x)), x < 0) : REAL_NAN;
}
