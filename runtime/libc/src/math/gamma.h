/* The gamma function through its logarithm, as a pair: Stirling's series for large arguments, the
 * recurrence to reach them, and the reflection formula for negative ones. */
#ifndef MATH_GAMMA_H
#define MATH_GAMMA_H

#include "math/exp.h"
#include "math/log.h"
#include "math/octant.h"

#ifdef LONG_DOUBLE
#include "math/generated/gammal.h"

enum { STIRLING_FROM = 30 };
#else
#include "math/generated/gamma.h"

enum { STIRLING_FROM = 12 };
#endif

static struct pair stirling(struct pair x)
{
    struct pair sum = pair_multiply(pair_subtract(x, single(0.5)), log_of_pair(x));
    sum = pair_add(pair_subtract(sum, x), LN_SQRT_2PI);
    real inverse = 1 / x.hi, z = inverse * inverse;
    sum = pair_add(sum, pair_divide(single(1), pair_multiply(single(12), x)));
    return pair_add(sum,
                    single(inverse * z * polynomial(z, stirling_series, COUNT(stirling_series))));
}

/* lgamma(2 + t) for small t, where Stirling's series would lose the zero to cancellation. */
static struct pair near_two(real t)
{
    real rest = t * polynomial(t, lgamma_series, COUNT(lgamma_series));
    return pair_multiply(single(t), pair_add(ONE_MINUS_EULER, single(rest)));
}

static struct pair lgamma_of_positive(real x)
{
    if (absolute(x - 2) < 0.0625)
        return near_two(x - 2);
    if (absolute(x - 1) < 0.0625)
        return pair_subtract(near_two(x - 1), log_pair(x));
    struct pair product = single(1);
    int steps = 0;
    for (; x + steps < STIRLING_FROM; steps++)
        product = pair_multiply(product, exact_sum(x, steps));
    return pair_subtract(stirling(exact_sum(x, steps)), log_of_pair(product));
}

/* log |gamma(x)|, for x neither a pole nor extreme. */
static struct pair lgamma_pair(real x)
{
    if (x > 0)
        return lgamma_of_positive(x);
    real distance = absolute(x - nearest_integer(x));
    struct pair sine = distance <= 0.25 ? sin_pair(pair_multiply(PI, single(distance)))
                                        : cos_pair(pair_multiply(PI, single(0.5 - distance)));
    struct pair reflection = pair_subtract(LN_PI, log_of_pair(pair_multiply(sine, single(-x))));
    return pair_subtract(reflection, lgamma_of_positive(-x));
}

static inline int is_pole(real x)
{
    return x <= 0 && whole_part(x) == x;
}

/* Whether gamma(x) rounds to 1 / x. */
static inline int is_tiny(real x)
{
    return absolute(x) < power_of_two(-PRECISION - 8);
}

/* Gamma is negative between -1 and 0, between -3 and -2, and so on. */
static inline int sign_of_gamma(real x)
{
    if (x == 0)
        return is_negative(x) ? -1 : 1;
    return x < 0 && !is_pole(x) && whole_part(x / 2) * 2 == whole_part(x) ? -1 : 1;
}

static inline real generic_lgamma(real x)
{
    if (!is_finite(x))
        return x * x;
    if (is_pole(x))
        return REAL_INFINITY;
    if (is_tiny(x))
        return -log_pair(absolute(x)).hi;
    /* Only x (log x - 1) is left, and x is scaled so that the product can be split. */
    if (x > power_of_two(2 * PRECISION))
        return scale(
            pair_multiply(single(scale(x, -PRECISION)), pair_subtract(log_pair(x), single(1))).hi,
            PRECISION);
    return lgamma_pair(x).hi;
}

static inline real generic_tgamma(real x)
{
    if (is_tiny(x))
        return 1 / x;
    if (x != x || is_pole(x))
        return REAL_NAN;
    if (x > MAX_EXPONENT)
        return REAL_INFINITY;
    return sign_of_gamma(x) * scaled_exp(lgamma_pair(x), 0);
}

#endif
