#define LONG_DOUBLE
#include "math/powers.h"

long double exp2m1l(long double x)
{
    return expm1_of_product(x, LN2);
}

long double exp10m1l(long double x)
{
    return expm1_of_product(x, LN10);
}

long double logp1l(long double x)
{
    return generic_log1p(x);
}

long double log2p1l(long double x)
{
    return scaled_log1p(x, INVERSE_LN2);
}

long double log10p1l(long double x)
{
    return scaled_log1p(x, INVERSE_LN10);
}

long double rsqrtl(long double x)
{
    return generic_rsqrt(x);
}

long double pownl(long double x, long long n)
{
    return generic_pown(x, n);
}

long double rootnl(long double x, long long n)
{
    return generic_rootn(x, n);
}

long double compoundnl(long double x, long long n)
{
    return generic_compoundn(x, n);
}

long double powrl(long double x, long double y)
{
    return generic_powr(x, y);
}
