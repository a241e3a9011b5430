/* For long double, the functions that are one instruction for the other types. */
#define LONG_DOUBLE
#include "math/real.h"

long double fabsl(long double x)
{
    return absolute(x);
}

long double copysignl(long double x, long double sign)
{
    return with_sign(x, sign);
}

/* Adding a number whose last place is 1 rounds the fraction away. */
long double rintl(long double x)
{
    real shift = power_of_two(PRECISION - 1);
    return absolute(x) < shift ? with_sign(absolute(x) + shift - shift, x) : x;
}

long double nearbyintl(long double x)
{
    return rintl(x);
}

long double roundevenl(long double x)
{
    return rintl(x);
}

long double floorl(long double x)
{
    real nearest = rintl(x);
    return nearest > x ? nearest - 1 : nearest;
}

long double ceill(long double x)
{
    return -floorl(-x);
}

long double truncl(long double x)
{
    return with_sign(floorl(absolute(x)), x);
}
