/* The error function: a series near zero, and further out erfc(x) = exp(-x^2) times a slowly
 * changing factor. */
#ifndef MATH_ERF_H
#define MATH_ERF_H

#include "math/exp.h"

#ifdef LONG_DOUBLE
#define SERIES_BELOW 3
#define VANISHES_FROM 107

/* Taylor's series, in pairs because its terms cancel. */
static struct pair erf_series(real x)
{
    struct pair minus_square = negated(exact_product(x, x)), power = single(2), sum = power;
    for (int n = 1; absolute(power.hi) > power_of_two(-PRECISION - 24); n++) {
        power = pair_divide(pair_multiply(power, minus_square), single(n));
        sum = pair_add(sum, pair_divide(power, single(2 * n + 1)));
    }
    return pair_multiply(single(x), pair_multiply(sum, INVERSE_SQRT_PI));
}

/* Laplace's continued fraction, from the inside out. Only the last levels need pairs. */
static struct pair erfc_factor(real x)
{
    struct pair tail = single(x);
    for (int n = 20 + 1200 / (x * x); n; n--)
        tail = n > 2 ? single(x + n * 0.5L / tail.hi)
                     : pair_add(single(x), pair_divide(single(n * 0.5L), tail));
    return pair_divide(INVERSE_SQRT_PI, tail);
}
#else
#include "math/generated/erf.h"

#define SERIES_BELOW 0.5
#define VANISHES_FROM 28

static struct pair erf_series(double x)
{
    double z = x * x, curve = z * polynomial(z, erf_terms, COUNT(erf_terms));
    return pair_multiply(single(x),
                         ordered_sum(2 * INVERSE_SQRT_PI.hi, 2 * INVERSE_SQRT_PI.lo + curve));
}

/* The exponent and the first two bits of the fraction choose the piece. */
static struct pair erfc_factor(double x)
{
    uint64_t quarter = bits_of(x) >> 50;
    const struct erfc_piece *piece = &erfc_pieces[quarter - (bits_of(0.5) >> 50)];
    double t = x - real_of((2 * quarter + 1) << 49);
    return ordered_sum(piece->value.hi,
                       piece->value.lo + t * polynomial(t, piece->terms, COUNT(piece->terms)));
}
#endif

/* erfc(x) = 2^*exponent * the result, for x past the series. */
static struct pair erfc_tail(real x, int *exponent)
{
    if (x >= VANISHES_FROM) {
        *exponent = 0;
        return single(0);
    }
    return pair_multiply(exp_pair(negated(exact_product(x, x)), exponent), erfc_factor(x));
}

/* minuend - erfc(x), for x past the series. */
static real less_erfc(real minuend, real x)
{
    int exponent;
    struct pair tail = erfc_tail(x, &exponent);
    return pair_subtract(single(minuend),
                         (struct pair){scale(tail.hi, exponent), scale(tail.lo, exponent)})
        .hi;
}

static inline real generic_erf(real x)
{
    if (x != x || x == 0)
        return x;
    /* The function is linear here, and scaling keeps the pairs clear of underflow. */
    if (absolute(x) < power_of_two(-4 * PRECISION))
        return scale(erf_series(scale(x, 2 * PRECISION)).hi, -2 * PRECISION);
    return absolute(x) < SERIES_BELOW ? erf_series(x).hi : with_sign(less_erfc(1, absolute(x)), x);
}

static inline real generic_erfc(real x)
{
    if (x != x)
        return x;
    if (absolute(x) < SERIES_BELOW)
        return pair_subtract(single(1), erf_series(x)).hi;
    if (x < 0)
        return less_erfc(2, -x);
    int exponent;
    real significand = erfc_tail(x, &exponent).hi;
    return scale(significand, exponent);
}

#endif
