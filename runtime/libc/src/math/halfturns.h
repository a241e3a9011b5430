/* The trigonometric functions of angles in half turns. */
#ifndef MATH_HALFTURNS_H
#define MATH_HALFTURNS_H

#include "math/arc.h"
#include "math/octant.h"

/* Below this, each odd function is its linear term. */
#define LINEAR power_of_two(-PRECISION)

/* Returns n mod 4 and stores r, where pi x = r + n pi / 2. x must be finite. */
static int reduce(real x, struct pair *r)
{
    x -= 2 * whole_part(x / 2);
    real n = nearest_integer(2 * x);
    *r = pair_multiply(single(x - n / 2), PI);
    return (int)n & 3;
}

/* sin(r + quadrant * pi / 2). */
static struct pair sin_in_quadrant(struct pair r, int quadrant)
{
    struct pair value = quadrant & 1 ? cos_pair(r) : sin_pair(r);
    return quadrant & 2 ? negated(value) : value;
}

static real generic_sinpi(real x)
{
    if (!is_finite(x))
        return x - x;
    if (absolute(x) < LINEAR)
        return tiny_product(x, PI);
    struct pair r;
    int quadrant = reduce(x, &r);
    real value = sin_in_quadrant(r, quadrant).hi;
    return value == 0 ? with_sign(0, x) : value;
}

static real generic_cospi(real x)
{
    if (!is_finite(x))
        return x - x;
    struct pair r;
    int quadrant = reduce(x, &r);
    real value = sin_in_quadrant(r, quadrant + 1).hi;
    return value == 0 ? 0 : value;
}

static real generic_tanpi(real x)
{
    /* The zeros and the poles get their signs from this quotient. */
    if (!is_finite(2 * x) || absolute(x) < LINEAR || whole_part(2 * x) == 2 * x)
        return generic_sinpi(x) / generic_cospi(x);
    struct pair r;
    int quadrant = reduce(x, &r);
    return pair_divide(sin_in_quadrant(r, quadrant), sin_in_quadrant(r, quadrant + 1)).hi;
}

static real half_turns_of(struct pair y, struct pair x, int leftward)
{
    struct pair angle = angle_pair(y, x, leftward);
    return pair_divide(ordered_sum(angle.hi, angle.lo), PI).hi;
}

static real generic_atan2pi(real y, real x)
{
    if (x != x || y != y)
        return x + y;
    real across = absolute(x), up = absolute(y);
    if (is_infinite(x) || is_infinite(y)) {
        across = is_infinite(x);
        up = is_infinite(y);
    } else if (y == 0) {
        across = 1;
    } else if (x > 0 && up / across < LINEAR) {
        int above = exponent_of(y), below = exponent_of(x);
        struct pair ratio = pair_divide(single(scale(y, -above)), single(scale(x, -below)));
        return scale(pair_divide(ratio, PI).hi, above - below);
    }
    take_exponent(&across, &up);
    return with_sign(half_turns_of(single(up), single(across), is_negative(x)), y);
}

static real generic_asinpi(real x)
{
    if (absolute(x) < LINEAR)
        return generic_atan2pi(x, 1);
    return absolute(x) <= 1 ? with_sign(half_turns_of(single(absolute(x)), other_side(x), 0), x)
                            : REAL_NAN;
}

static real generic_acospi(real x)
{
    return absolute(x) <= 1 ? half_turns_of(other_side(x), single(absolute(x)), x < 0) : REAL_NAN;
}

#endif
