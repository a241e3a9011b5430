#include "math/log.h"

double log(double x)
{
    if (!has_logarithm(x))
        return special_logarithm(x);
    struct pair base;
    double r = reduce_for_log(x, &base);
    struct pair linear = ordered_sum(base.hi, r);
    return linear.hi + ((base.lo + linear.lo) + (log_curve(r) - 0.5 * r * r));
}

double log2(double x)
{
    return scaled_log(x, INVERSE_LN2);
}

double log10(double x)
{
    return scaled_log(x, INVERSE_LN10);
}

double log1p(double x)
{
    return generic_log1p(x);
}

float logf(float x)
{
    return rough_log(x);
}

float log2f(float x)
{
    return rough_log(x) * INVERSE_LN2.hi;
}

float log10f(float x)
{
    return rough_log(x) * INVERSE_LN10.hi;
}

float log1pf(float x)
{
    return log1p(x);
}
