/* Names from System V and BSD. */
#define _GNU_SOURCE
#include <limits.h>
#include <math.h>

double scalb(double x, double n)
{
    if (isinf(n))
        return n > 0 ? x * n : x / -n;
    return n == trunc(n) ? scalbn(x, fmax(INT_MIN, fmin(n, INT_MAX))) : NAN;
}

float scalbf(float x, float n)
{
    return scalb(x, n);
}

double significand(double x)
{
    int exponent;
    return 2 * frexp(x, &exponent);
}

float significandf(float x)
{
    return significand(x);
}

double drem(double x, double y)
{
    return remainder(x, y);
}

float dremf(float x, float y)
{
    return remainderf(x, y);
}

double pow10(double x)
{
    return exp10(x);
}

float pow10f(float x)
{
    return exp10f(x);
}

long double pow10l(long double x)
{
    return exp10l(x);
}
