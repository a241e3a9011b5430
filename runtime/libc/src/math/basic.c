#include "math/basic.h"

double round(double x)
{
    return generic_round(x);
}

long lround(double x)
{
    return generic_round(x);
}

long lrint(double x)
{
    return nearest_integer(x);
}

long long llround(double x)
{
    return generic_round(x);
}

long long llrint(double x)
{
    return nearest_integer(x);
}

double modf(double x, double *whole)
{
    return generic_modf(x, whole);
}

double frexp(double x, int *exponent)
{
    return generic_frexp(x, exponent);
}

double ldexp(double x, int exponent)
{
    return scale(x, exponent);
}

double scalbn(double x, int exponent)
{
    return scale(x, exponent);
}

double scalbln(double x, long exponent)
{
    return scale(x, exponent);
}

int ilogb(double x)
{
    return generic_ilogb(x);
}

double logb(double x)
{
    return generic_logb(x);
}

double fmax(double x, double y)
{
    return generic_fmax(x, y);
}

double fmin(double x, double y)
{
    return generic_fmin(x, y);
}

double fdim(double x, double y)
{
    return generic_fdim(x, y);
}

double nan(const char *payload)
{
    return REAL_NAN;
}

int finite(double x)
{
    return is_finite(x);
}
