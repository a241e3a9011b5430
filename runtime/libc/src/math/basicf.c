/* Each of these is exact in double, so the result is rounded only once. */
#include <math.h>

float roundf(float x)
{
    return round(x);
}

long lroundf(float x)
{
    return lround(x);
}

long lrintf(float x)
{
    return lrint(x);
}

long long llroundf(float x)
{
    return llround(x);
}

long long llrintf(float x)
{
    return llrint(x);
}

float modff(float x, float *whole)
{
    *whole = __builtin_truncf(x);
    double unused;
    return modf(x, &unused);
}

float frexpf(float x, int *exponent)
{
    return frexp(x, exponent);
}

float ldexpf(float x, int exponent)
{
    return ldexp(x, exponent);
}

float scalbnf(float x, int exponent)
{
    return scalbn(x, exponent);
}

float scalblnf(float x, long exponent)
{
    return scalbln(x, exponent);
}

int ilogbf(float x)
{
    return ilogb(x);
}

float logbf(float x)
{
    return logb(x);
}

float fmaxf(float x, float y)
{
    return fmax(x, y);
}

float fminf(float x, float y)
{
    return fmin(x, y);
}

float fdimf(float x, float y)
{
    return x <= y ? 0 : x - y;
}

float nanf(const char *payload)
{
    return nan(payload);
}

int finitef(float x)
{
    return finite(x);
}
