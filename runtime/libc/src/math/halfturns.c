#include "math/halfturns.h"

double sinpi(double x)
{
    return generic_sinpi(x);
}

double cospi(double x)
{
    return generic_cospi(x);
}

double tanpi(double x)
{
    return generic_tanpi(x);
}

double asinpi(double x)
{
    return generic_asinpi(x);
}

double acospi(double x)
{
    return generic_acospi(x);
}

double atanpi(double x)
{
    return generic_atan2pi(x, 1);
}

double atan2pi(double y, double x)
{
    return generic_atan2pi(y, x);
}

float sinpif(float x)
{
    return sinpi(x);
}

float cospif(float x)
{
    return cospi(x);
}

float tanpif(float x)
{
    return tanpi(x);
}

float asinpif(float x)
{
    return asinpi(x);
}

float acospif(float x)
{
    return acospi(x);
}

float atanpif(float x)
{
    return atanpi(x);
}

float atan2pif(float y, float x)
{
    return atan2pi(y, x);
}
