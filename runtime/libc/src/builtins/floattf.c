#include "builtins/quad.h"

static long double from_integer(u128 magnitude, int negative)
{
    if (!magnitude)
        return quad_of(0);
    return quad_of((negative ? QUAD_SIGN : 0) | pack_quad(normalize(magnitude, 0)));
}

long double __floattitf(i128 n)
{
    return from_integer(n < 0 ? -(u128)n : (u128)n, n < 0);
}

long double __floatditf(long long n)
{
    return __floattitf(n);
}

long double __floatsitf(int n)
{
    return __floattitf(n);
}

long double __floatuntitf(u128 n)
{
    return from_integer(n, 0);
}

long double __floatunditf(unsigned long long n)
{
    return from_integer(n, 0);
}

long double __floatunsitf(unsigned n)
{
    return from_integer(n, 0);
}
