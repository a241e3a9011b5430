#define LONG_DOUBLE
#include "math/log.h"

/* log(x) * factor, for any x. */
static real scaled_log(real x, struct pair factor)
{
    return has_logarithm(x) ? pair_multiply(log_pair(x), factor).hi : special_logarithm(x);
}

long double logl(long double x)
{
    return scaled_log(x, single(1));
}

long double log2l(long double x)
{
    return scaled_log(x, INVERSE_LN2);
}

long double log10l(long double x)
{
    return scaled_log(x, INVERSE_LN10);
}

long double log1pl(long double x)
{
    return generic_log1p(x);
}
