#define LONG_DOUBLE
#include "math/basic.h"

long double roundl(long double x)
{
    return generic_round(x);
}

long lroundl(long double x)
{
    return generic_round(x);
}

long lrintl(long double x)
{
    return nearest_integer(x);
}

long long llroundl(long double x)
{
    return generic_round(x);
}

long long llrintl(long double x)
{
    return nearest_integer(x);
}

long double modfl(long double x, long double *whole)
{
    return generic_modf(x, whole);
}

long double frexpl(long double x, int *exponent)
{
    return generic_frexp(x, exponent);
}

long double ldexpl(long double x, int exponent)
{
    return scale(x, exponent);
}

long double scalbnl(long double x, int exponent)
{
    return scale(x, exponent);
}

long double scalblnl(long double x, long exponent)
{
    return scale(x, exponent);
}

int ilogbl(long double x)
{
    return generic_ilogb(x);
}

long double logbl(long double x)
{
    return generic_logb(x);
}

long double fmaxl(long double x, long double y)
{
    return generic_fmax(x, y);
}

long double fminl(long double x, long double y)
{
    return generic_fmin(x, y);
}

long double fdiml(long double x, long double y)
{
    return generic_fdim(x, y);
}

long double nanl(const char *payload)
{
    return REAL_NAN;
}
