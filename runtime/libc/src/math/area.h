/* The inverse hyperbolic functions, each as the logarithm of 1 plus a pair. */
#ifndef MATH_AREA_H
#define MATH_AREA_H

#include "math/log.h"

/* Above this, 1 is lost beside x^2. */
#define LARGE power_of_two(PRECISION / 2 + 4)

static inline real log_of_double(real x)
{
    return is_finite(x) ? pair_add(log_pair(x), LN2).hi : x;
}

static inline real generic_asinh(real x)
{
    real a = absolute(x);
    if (a < 1 / LARGE)
        return x;
    if (!(a < LARGE))
        return with_sign(log_of_double(a), x);
    struct pair root = pair_root(pair_add(single(1), exact_product(a, a)));
    return with_sign(log1p_of_pair(pair_add(single(a), pair_subtract(root, single(1)))), x);
}

static inline real generic_acosh(real x)
{
    if (x < 1)
        return REAL_NAN;
    if (!(x < LARGE))
        return log_of_double(x);
    struct pair root = pair_root(pair_subtract(exact_product(x, x), single(1)));
    return log1p_of_pair(pair_add(single(x - 1), root));
}

static inline real generic_atanh(real x)
{
    real a = absolute(x);
    if (a < 1 / LARGE)
        return x;
    if (!(a < 1))
        return a == 1 ? x * REAL_INFINITY : REAL_NAN;
    return with_sign(log1p_of_pair(pair_divide(single(2 * a), exact_sum(1, -a))) / 2, x);
}

#endif
