#define LONG_DOUBLE
#include "math/exp.h"

long double expl(long double x)
{
    return scaled_exp(single(x), 0);
}

long double exp2l(long double x)
{
    return exp_of_product(x, LN2);
}

long double exp10l(long double x)
{
    return exp_of_product(x, LN10);
}

long double expm1l(long double x)
{
    return generic_expm1(x);
}
