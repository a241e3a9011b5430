#include "math/remainder.h"

double fmod(double x, double y)
{
    return generic_fmod(x, y);
}

double remquo(double x, double y, int *quotient)
{
    return generic_remquo(x, y, quotient);
}

double remainder(double x, double y)
{
    int quotient;
    return remquo(x, y, &quotient);
}

float fmodf(float x, float y)
{
    return fmod(x, y);
}

float remquof(float x, float y, int *quotient)
{
    return remquo(x, y, quotient);
}

float remainderf(float x, float y)
{
    return remainder(x, y);
}
