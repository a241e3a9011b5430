/* The exponentials, logarithms and powers that C23 added, with the special cases of Annex F. */
#ifndef MATH_POWERS_H
#define MATH_POWERS_H

#include "math/pow.h"

/* exp(x * logarithm) - 1, for any x. */
static real expm1_of_product(real x, struct pair logarithm)
{
    if (absolute(x) < power_of_two(-2 * PRECISION))
        return tiny_product(x, logarithm);
    if (!(absolute(x * logarithm.hi) < PRECISION))
        return x < 0 ? -1 : exp_of_product(x, logarithm);
    struct pair product = pair_multiply(single(x), logarithm), e = expm1_pair(product.hi);
    return e.hi + (e.lo + product.lo * (1 + e.hi));
}

/* log(1 + x), for x finite and above -1. */
static struct pair log1p_pair(real x)
{
    if (absolute(x) < power_of_two(-PRECISION / 2))
        return ordered_sum(x, -x * x * (0.5 - x / 3));
    return log_of_pair(exact_sum(1, x));
}

/* log(1 + x) * factor, for any x. */
static real scaled_log1p(real x, struct pair factor)
{
    if (absolute(x) < power_of_two(-2 * PRECISION))
        return tiny_product(x, factor);
    return has_logarithm(x + 1) ? pair_multiply(log1p_pair(x), factor).hi
                                : special_logarithm(x + 1);
}

static real generic_rsqrt(real x)
{
    if (!has_logarithm(x))
        return 1 / square_root(x);
    int half = exponent_of(x) / 2;
    return pair_divide(single(1), pair_root(single(scale(x, -2 * half)))).hi * power_of_two(-half);
}

static struct pair pair_of_integer(long long n)
{
    return exact_sum(n - n % (1LL << 32), n % (1LL << 32));
}

/* A power of zero, infinity or NaN, whose exponent has the sign of n. */
static real extreme_power(real base, long long n)
{
    return n < 0 ? 1 / base : base;
}

static real generic_pown(real x, long long n)
{
    if (n == 0)
        return 1;
    real base = absolute(x);
    real power = has_logarithm(base)
                     ? scaled_exp(pair_multiply(pair_of_integer(n), log_pair(base)), 0)
                     : extreme_power(base, n);
    return n & 1 ? with_sign(power, x) : power;
}

static real generic_rootn(real x, long long n)
{
    if (n == 0 || (x < 0 && !(n & 1)))
        return REAL_NAN;
    real base = absolute(x);
    real root = has_logarithm(base) ? scaled_exp(pair_divide(log_pair(base), pair_of_integer(n)), 0)
                                    : extreme_power(base, n);
    return n & 1 ? with_sign(root, x) : root;
}

static real generic_compoundn(real x, long long n)
{
    if (x < -1)
        return REAL_NAN;
    if (n == 0)
        return 1;
    return has_logarithm(x + 1) ? scaled_exp(pair_multiply(pair_of_integer(n), log1p_pair(x)), 0)
                                : extreme_power(x + 1, n);
}

/* Unlike pow, it is undefined wherever y log x is. */
static real generic_powr(real x, real y)
{
    if (!(x >= 0) || y != y || (y == 0 && !has_logarithm(x)) || (x == 1 && is_infinite(y)))
        return REAL_NAN;
    return generic_pow(absolute(x), y);
}

#endif
