#include "math/hyperbolic.h"

double sinh(double x)
{
    return generic_sinh(x);
}

double cosh(double x)
{
    return generic_cosh(x);
}

double tanh(double x)
{
    return generic_tanh(x);
}

float sinhf(float x)
{
    if (absolute(x) < 0.125)
        return x + x * (double)x * x * (1.0 / 6 + x * (double)x * (1.0 / 120));
    double e = rough_exp(x);
    return (e - 1 / e) / 2;
}

float coshf(float x)
{
    double e = rough_exp(x);
    return (e + 1 / e) / 2;
}

float tanhf(float x)
{
    return absolute(x) < 0.125 ? tanh(x) : 1 - 2 / (rough_exp(2.0 * x) + 1);
}
