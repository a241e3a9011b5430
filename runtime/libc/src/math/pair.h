/* Arithmetic on pairs, which carry twice the precision of real (Dekker 1971). Nothing here handles
 * infinities, and a product's operands must be well short of overflow. */
#ifndef MATH_PAIR_H
#define MATH_PAIR_H

#include "math/real.h"

static inline struct pair single(real x)
{
    return (struct pair){x, 0};
}

static inline real rounded(struct pair a)
{
    return a.hi + a.lo;
}

static inline struct pair negated(struct pair a)
{
    return (struct pair){-a.hi, -a.lo};
}

/* The exact sum, if a is zero or at least as large as b. */
static inline struct pair ordered_sum(real a, real b)
{
    real sum = a + b;
    return (struct pair){sum, (a - sum) + b};
}

static inline struct pair exact_sum(real a, real b)
{
    real sum = a + b, b_part = sum - a;
    return (struct pair){sum, (a - (sum - b_part)) + (b - b_part)};
}

/* x rounded to half the precision, so that the product of two halves is exact. */
static inline real upper_half(real x)
{
    real spread = x * (real)((1ULL << (PRECISION + 1) / 2) + 1);
    return spread - (spread - x);
}

static inline struct pair exact_product(real a, real b)
{
    real a1 = upper_half(a), a0 = a - a1, b1 = upper_half(b), b0 = b - b1, product = a * b;
    return (struct pair){product, (a1 * b1 - product) + a1 * b0 + a0 * b1 + a0 * b0};
}

static inline struct pair pair_add(struct pair a, struct pair b)
{
    struct pair sum = exact_sum(a.hi, b.hi);
    return ordered_sum(sum.hi, sum.lo + (a.lo + b.lo));
}

static inline struct pair pair_subtract(struct pair a, struct pair b)
{
    return pair_add(a, negated(b));
}

static inline struct pair pair_multiply(struct pair a, struct pair b)
{
    struct pair product = exact_product(a.hi, b.hi);
    return ordered_sum(product.hi, product.lo + (a.hi * b.lo + a.lo * b.hi));
}

/* The product, to one and a half times the precision. Its parts overlap, and a's may too. */
static inline struct pair loose_product(struct pair a, struct pair b)
{
    const real_bits upper = (real_bits)-1 << (PRECISION + 1) / 2;
    real a1 = real_of(bits_of(a.hi) & upper), b1 = real_of(bits_of(b.hi) & upper);
    return (struct pair){a1 * b1, ((a.hi - a1) + a.lo) * b.hi + a1 * ((b.hi - b1) + b.lo)};
}

static inline struct pair pair_divide(struct pair a, struct pair b)
{
    real quotient = a.hi / b.hi;
    struct pair back = exact_product(quotient, b.hi);
    real rest = (a.hi - back.hi) - back.lo + (a.lo - quotient * b.lo);
    return ordered_sum(quotient, rest / b.hi);
}

static inline struct pair pair_root(struct pair a)
{
    real root = square_root(a.hi);
    if (root == 0)
        return single(root);
    struct pair back = exact_product(root, root);
    return ordered_sum(root, ((a.hi - back.hi) - back.lo + a.lo) / (2 * root));
}

/* x * factor, for an x so small that the parts of the product could underflow. */
static inline real tiny_product(real x, struct pair factor)
{
    real product = pair_multiply(single(x * power_of_two(2 * PRECISION)), factor).hi;
    return x == 0 ? x : product * power_of_two(-2 * PRECISION);
}

#ifdef LONG_DOUBLE
#include "math/generated/seriesl.h"

/* Sums one of the series of seriesl.h. */
#define SERIES(name, x) \
    sum_series(x, name##_head, COUNT(name##_head), name##_tail, COUNT(name##_tail))

static inline struct pair sum_series(struct pair x, const struct pair *head, int head_count,
                                     const real *tail, int tail_count)
{
    struct pair sum = single(polynomial(x.hi, tail, tail_count));
    while (head_count--)
        sum = pair_add(head[head_count], pair_multiply(sum, x));
    return sum;
}
#endif

#endif
