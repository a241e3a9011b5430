/* The hyperbolic functions by their definitions, in pairs so that cancellation does no harm. */
#ifndef MATH_HYPERBOLIC_H
#define MATH_HYPERBOLIC_H

#include "math/exp.h"

/* Below this, the odd functions round to their argument. */
#define NEGLIGIBLE power_of_two(-PRECISION / 2 - 2)

/* Above this, exp(-x) is lost beside exp(x). */
#define DOMINANT (PRECISION / 2)

static inline real generic_sinh(real x)
{
    real a = absolute(x);
    if (a < NEGLIGIBLE)
        return x;
    if (!(a < DOMINANT))
        return with_sign(scaled_exp(single(a), -1), x);
    struct pair e = expm1_pair(a);
    return with_sign(pair_add(e, pair_divide(e, pair_add(e, single(1)))).hi / 2, x);
}

static inline real generic_cosh(real x)
{
    real a = absolute(x);
    if (!(a < DOMINANT))
        return scaled_exp(single(a), -1);
    struct pair e = pair_add(expm1_pair(a), single(1));
    return pair_add(e, pair_divide(single(1), e)).hi / 2;
}

static inline real generic_tanh(real x)
{
    real a = absolute(x);
    if (!(a >= NEGLIGIBLE))
        return x;
    if (a >= DOMINANT)
        return with_sign(1, x);
    struct pair e = expm1_pair(2 * a);
    return with_sign(pair_divide(e, pair_add(e, single(2))).hi, x);
}

#endif
