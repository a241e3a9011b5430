#define LONG_DOUBLE
#include "math/log.h"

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
