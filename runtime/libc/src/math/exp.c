#include "math/exp.h"

double exp(double x)
{
    return scaled_exp(single(x), 0);
}

double exp2(double x)
{
    if (!(absolute(x) < 2 * EXP_LIMIT))
        return exp_past_limit(x);
    int k;
    double r = (x - nearest_with_bits(x * 64, &k) / 64) * LN2.hi;
    return scale(exp_after_steps(k, r).hi, k >> 6);
}

double exp10(double x)
{
    return exp_of_product(x, LN10);
}

double expm1(double x)
{
    return generic_expm1(x);
}

float expf(float x)
{
    return rough_exp(x);
}

float exp2f(float x)
{
    return rough_exp(x * LN2.hi);
}

float exp10f(float x)
{
    return rough_exp(x * LN10.hi);
}

float expm1f(float x)
{
    return expm1(x);
}
