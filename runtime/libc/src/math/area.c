#include "math/area.h"

double asinh(double x)
{
    return generic_asinh(x);
}

double acosh(double x)
{
    return generic_acosh(x);
}

double atanh(double x)
{
    return generic_atanh(x);
}

float asinhf(float x)
{
    return asinh(x);
}

float acoshf(float x)
{
    return acosh(x);
}

float atanhf(float x)
{
    return atanh(x);
}
