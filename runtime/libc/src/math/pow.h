/* pow(x, y) = exp(y log x), with the special cases of Annex F. */
#ifndef MATH_POW_H
#define MATH_POW_H

#include "math/exp.h"
#include "math/log.h"

/* Settles the special cases and returns 1, or else returns 0 with the sign of the power. */
static inline int special_power(real x, real y, real *result)
{
    *result = 1;
    if (has_logarithm(x) && is_finite(y))
        return x == 1;
    if (y == 0 || x == 1)
        return 1;
    if (x != x || y != y) {
        *result = x + y;
        return 1;
    }

    real base = absolute(x);
    int whole = whole_part(y) == y;
    if (is_negative(x) && whole && whole_part(y / 2) != y / 2)
        *result = -1;
    if (base == 0 || is_infinite(base) || is_infinite(y)) {
        if (base != 1)
            *result *= (base > 1) == (y > 0) ? REAL_INFINITY : 0;
        return 1;
    }
    if (!whole)
        *result = REAL_NAN;
    return !whole || base == 1;
}

static inline real generic_pow(real x, real y)
{
    real result;
    if (y == 2)
        return x * x;
    if (special_power(x, y, &result))
        return result;
    return result * exp_of_product(y, log_pair(absolute(x)));
}

#endif
