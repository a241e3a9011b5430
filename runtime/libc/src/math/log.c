#include "math/log.h"

/* Less exact than log_pair, and its parts overlap. */
__attribute__((always_inline)) static inline struct pair loose_log(double x)
{
    struct pair base;
    double r = reduce_for_log(x, &base);
    struct pair linear = ordered_sum(base.hi, r);
    return (struct pair){linear.hi, (base.lo + linear.lo) + (log_curve(r) - 0.5 * r * r)};
}

double log(double x)
{
    return has_logarithm(x) ? rounded(loose_log(x)) : special_logarithm(x);
}

double log2(double x)
{
    return has_logarithm(x) ? rounded(loose_product(loose_log(x), INVERSE_LN2)) : special_logarithm(x);
}

double log10(double x)
{
    return has_logarithm(x) ? rounded(loose_product(loose_log(x), INVERSE_LN10)) : special_logarithm(x);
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
