/* The logarithm, to the 14 or so bits beyond the type's precision that pow needs. */
#ifndef MATH_LOG_H
#define MATH_LOG_H

#include "math/pair.h"

#ifdef LONG_DOUBLE
/* With x = 2^k m and m near 1, log(x) = k ln 2 + 2 atanh((m - 1) / (m + 1)). */
static inline struct pair log_pair(real x)
{
    int k = exponent_of(x);
    real m = scale(x, -k);
    if (m * m > 2) {
        m /= 2;
        k++;
    }
    struct pair s = pair_divide(single(m - 1), exact_sum(m, 1));
    struct pair half = pair_multiply(s, SERIES(atanh, pair_multiply(s, s)));
    return pair_add(pair_multiply(single(k), LN2), (struct pair){2 * half.hi, 2 * half.lo});
}
#else
/* With x = 2^k z and z near 1, log(x) = k ln 2 - log(inverse) + log(1 + r), where inverse comes
 * from a table and r = z * inverse - 1 is small. */
#include "math/generated/log.h"

struct log_entry {
    double inverse, high, low;
};

extern const struct log_entry __log_table[128];

/* The bits of the least z. They put 1 in the middle of the interval of entry 75. */
#define LOG_ORIGIN (0x3ff0000000000000 - (75ULL << 45) - (1ULL << 44))

/* x must be positive and normal. */
static inline const struct log_entry *split_for_log(double x, int *k, double *z)
{
    uint64_t offset = bits_of(x) - LOG_ORIGIN;
    *k = (int64_t)offset >> 52;
    *z = real_of(bits_of(x) - (offset >> 52 << 52));
    return &__log_table[(unsigned)(offset >> 45) % 128];
}

/* Returns r, which is exact, and stores the terms that come before log(1 + r). */
static inline double reduce_for_log(double x, struct pair *base)
{
    int k, subnormal = x < 0x1p-1022;
    double z;
    const struct log_entry *entry = split_for_log(subnormal ? x * 0x1p52 : x, &k, &z);
    double exponent = k - 52 * subnormal, z_high = real_of(bits_of(z) >> 12 << 12);
    *base =
        (struct pair){exponent * LOG_LN2_HIGH + entry->high, exponent * LOG_LN2_LOW + entry->low};
    return (z_high * entry->inverse - 1) + (z - z_high) * entry->inverse;
}

/* log(1 + r) - r + r^2 / 2. */
static inline double log_curve(double r)
{
    const double *c = log_terms;
    double square = r * r;
    return square * r *
           (c[0] + r * c[1] +
            square * (c[2] + r * c[3] + square * (c[4] + r * c[5] + square * c[6])));
}

static inline struct pair log_pair(double x)
{
    struct pair base;
    double r = reduce_for_log(x, &base);
    double r_high = upper_half(r);
    struct pair linear = ordered_sum(base.hi, r);
    struct pair quadratic = ordered_sum(linear.hi, -0.5 * r_high * r_high);
    double small = base.lo + linear.lo + quadratic.lo - 0.5 * (r - r_high) * (r + r_high);
    return ordered_sum(quadratic.hi, small + log_curve(r));
}
#endif

/* Whether x is positive and finite, as log_pair requires. */
static inline int has_logarithm(real x)
{
    return bits_of(x) - 1 < bits_of(REAL_INFINITY) - 1;
}

static inline real special_logarithm(real x)
{
    return x == 0 ? -REAL_INFINITY : x < 0 ? REAL_NAN : x + x;
}

#ifndef LONG_DOUBLE
/* Good enough to raise to a power in float, for any x that is a float. */
static inline double rough_log(double x)
{
    if (!has_logarithm(x))
        return special_logarithm(x);
    int k;
    double z;
    const struct log_entry *entry = split_for_log(x, &k, &z);
    double r = z * entry->inverse - 1, square = r * r;
    return (k * LN2.hi + entry->high) +
           (r + square * (-0.5 + r * (1.0 / 3) + square * (-0.25 + r * 0.2)));
}
#endif

static inline struct pair log_of_pair(struct pair x)
{
    return pair_add(log_pair(x.hi), single(x.lo / x.hi));
}

/* log(1 + u), for u finite and above -1. */
static inline real log1p_of_pair(struct pair u)
{
    if (absolute(u.hi) < power_of_two(-PRECISION / 2))
        return u.hi + (u.lo - u.hi * u.hi * (0.5 - u.hi / 3));
    return log_of_pair(pair_add(single(1), u)).hi;
}

static inline real generic_log1p(real x)
{
    if (x == 0)
        return x;
    return has_logarithm(x + 1) ? log1p_of_pair(single(x)) : special_logarithm(x + 1);
}

#endif
