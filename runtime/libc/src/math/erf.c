#include "math/erf.h"

double erf(double x)
{
    return generic_erf(x);
}

double erfc(double x)
{
    return generic_erfc(x);
}

float erff(float x)
{
    return erf(x);
}

float erfcf(float x)
{
    return erfc(x);
}
