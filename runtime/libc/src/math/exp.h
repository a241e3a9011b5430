/* The exponential, to some bits beyond the type's precision. */
#ifndef MATH_EXP_H
#define MATH_EXP_H

#include "math/pair.h"

/* Past this, exp is certain to overflow or to underflow to zero. */
#define EXP_LIMIT (0.7 * (MAX_EXPONENT + PRECISION))

#ifdef LONG_DOUBLE
/* Returns expm1(r), where x = r + *exponent * ln 2. */
static inline struct pair reduced_expm1(struct pair x, int *exponent)
{
    real k = nearest_integer(x.hi * INVERSE_LN2.hi);
    struct pair r = pair_subtract(x, pair_multiply(single(k), LN2));
    *exponent = k;
    return pair_multiply(r, SERIES(expm1, r));
}

/* exp(x) = 2^*exponent * the result. */
static inline struct pair exp_pair(struct pair x, int *exponent)
{
    return pair_add(single(1), reduced_expm1(x, exponent));
}

static inline struct pair expm1_pair(real x)
{
    int exponent;
    struct pair e = reduced_expm1(single(x), &exponent);
    real factor = power_of_two(exponent);
    return pair_add(exact_sum(factor, -1), (struct pair){e.hi * factor, e.lo * factor});
}
#else
/* With x = r + k ln 2 / 64, exp(x) = 2^(k / 64) exp(r), and r is small. */
#include "math/generated/exp.h"

extern const struct pair __exp_table[64];

static inline double nearest_step(double x, int *k)
{
    return nearest_with_bits(x * (64 * INVERSE_LN2.hi), k);
}

/* exp(r) - 1 - r. */
static inline double exp_curve(double r)
{
    const double *c = exp_terms;
    double square = r * r;
    return square * (c[0] + r * c[1] + square * (c[2] + r * c[3] + square * c[4]));
}

/* 2^(k % 64 / 64) exp(r). */
static inline struct pair exp_after_steps(int k, double r)
{
    const struct pair *power = &__exp_table[k & 63];
    return ordered_sum(power->hi, power->lo + power->hi * (r + exp_curve(r)));
}

/* exp(x) = 2^*exponent * the result. */
static inline struct pair exp_pair(struct pair x, int *exponent)
{
    int k;
    double step = nearest_step(x.hi, &k);
    *exponent = k >> 6;
    return exp_after_steps(k, (x.hi - step * EXP_STEP_HIGH) + (x.lo - step * EXP_STEP_LOW));
}

/* The linear term is kept exact, because subtracting 1 can cancel all that is before it. */
static inline struct pair expm1_pair(double x)
{
    int k;
    double step = nearest_step(x, &k);
    struct pair r = exact_sum(x - step * EXP_STEP_HIGH, -step * EXP_STEP_LOW);
    double factor = power_of_two(k >> 6);
    double high = factor * __exp_table[k & 63].hi, low = factor * __exp_table[k & 63].lo;
    struct pair linear = exact_product(high, r.hi);
    linear.lo += low + low * r.hi + high * (r.lo + exp_curve(r.hi));
    return pair_add(exact_sum(high, -1), linear);
}

/* Good enough to round to float, for any x. */
static inline double rough_exp(double x)
{
    if (!(absolute(x) < 110))
        return x < 0 ? 0 : x + REAL_INFINITY;
    int k;
    double r = x - nearest_step(x, &k) * (LN2.hi / 64);
    return power_of_two(k >> 6) * __exp_table[k & 63].hi * (1 + r + r * r * (0.5 + r * (1.0 / 6)));
}
#endif

static inline real exp_past_limit(real x)
{
    return x < 0 ? 0 : x + REAL_INFINITY;
}

/* exp(x) * 2^extra, for any x. */
__attribute__((always_inline)) static inline real scaled_exp(struct pair x, int extra)
{
    if (!(absolute(x.hi) < EXP_LIMIT))
        return exp_past_limit(x.hi);
    int exponent;
    real significand = exp_pair(x, &exponent).hi;
    return scale(significand, exponent + extra);
}

/* exp(x * logarithm), for any x. */
static inline real exp_of_product(real x, struct pair logarithm)
{
    return x != x ? x + x : scaled_exp(loose_product(single(x), logarithm), 0);
}

static inline real generic_expm1(real x)
{
    if (absolute(x) < power_of_two(-PRECISION - 1))
        return x;
    if (x < -PRECISION)
        return -1;
    return x < PRECISION ? expm1_pair(x).hi : scaled_exp(single(x), 0);
}

#endif
