/* The arctangent. It is the angle of a point, which symmetry brings to atan(q) with q from 0 to 1.
 * With c the nearest entry of a table, atan(q) = atan(c) + atan((q - c) / (1 + q c)). */
#ifndef MATH_ARC_H
#define MATH_ARC_H

#include "math/pair.h"

#ifdef LONG_DOUBLE
static struct pair atan_pair(struct pair q)
{
    int j = q.hi * 8 + 0.5L;
    struct pair c = single(j * 0.125L);
    struct pair t = pair_divide(pair_subtract(q, c), pair_add(single(1), pair_multiply(q, c)));
    return pair_add(atan_table[j], pair_multiply(t, SERIES(atanh, negated(pair_multiply(t, t)))));
}
#else
#include "math/generated/atan.h"

static inline struct pair atan_pair(struct pair q)
{
    const double *k = atan_terms;
    if (q.hi < 0.125) {
        double z = q.hi * q.hi, z2 = z * z;
        double sum = k[0] + z * k[1] + z2 * (k[2] + z * k[3] + z2 * (k[4] + z * k[5] + z2 * k[6]));
        return (struct pair){q.hi, q.lo * (1 - z) + q.hi * z * sum};
    }
    int j = q.hi * 64 + 0.5;
    double c = j * (1.0 / 64), t = ((q.hi - c) + q.lo) / (1 + q.hi * c), z = t * t;
    const struct pair *base = &atan_table[j - 8];
    return (struct pair){base->hi, t + (base->lo + t * z * (k[0] + z * (k[1] + z * k[2])))};
}
#endif

/* a - b, where a is the larger. */
static inline struct pair less(struct pair a, struct pair b)
{
    struct pair difference = ordered_sum(a.hi, -b.hi);
    return (struct pair){difference.hi, difference.lo + (a.lo - b.lo)};
}

/* The angle of the point (x, y), or of (-x, y) if leftward. Neither is negative or extreme. */
static inline struct pair angle_pair(struct pair y, struct pair x, int leftward)
{
    int steep = y.hi > x.hi;
    struct pair angle = atan_pair(steep ? pair_divide(x, y) : pair_divide(y, x));
    if (steep)
        angle = less(HALF_PI, leftward ? negated(angle) : angle);
    else if (leftward)
        angle = less(PI, angle);
    return angle;
}

static inline real angle_of(struct pair y, struct pair x, int leftward)
{
    return rounded(angle_pair(y, x, leftward));
}

/* sqrt(1 - x^2). */
static inline struct pair other_side(real x)
{
    return pair_root(pair_subtract(single(1), exact_product(x, x)));
}

static inline real generic_atan(real x)
{
    real a = absolute(x);
    if (x != x)
        return x;
    return with_sign(
        rounded(a <= 1 ? atan_pair(single(a)) : less(HALF_PI, atan_pair(single(1 / a)))), x);
}

static inline real generic_atan2(real y, real x)
{
    if (x != x || y != y)
        return x + y;
    real across = absolute(x), up = absolute(y);
    if (is_infinite(x) || is_infinite(y)) {
        across = is_infinite(x);
        up = is_infinite(y);
    } else if (y == 0) {
        across = 1;
    } else if (x > 0 && up / across < power_of_two(-PRECISION)) {
        return y / x;
    }
    take_exponent(&across, &up);
    return with_sign(angle_of(single(up), single(across), is_negative(x)), y);
}

#endif
