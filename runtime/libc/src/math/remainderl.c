#define LONG_DOUBLE
#include "math/remainder.h"

long double fmodl(long double x, long double y)
{
    return generic_fmod(x, y);
}

long double remquol(long double x, long double y, int *quotient)
{
    return generic_remquo(x, y, quotient);
}

long double remainderl(long double x, long double y)
{
    int quotient;
    return remquol(x, y, &quotient);
}
