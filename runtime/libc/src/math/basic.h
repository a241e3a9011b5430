/* The exact functions that round, split and compare. */
#ifndef MATH_BASIC_H
#define MATH_BASIC_H

#include "math/real.h"

static inline real generic_round(real x)
{
    /* A full half would carry the number just below a half up to 1. */
    return whole_part(x + with_sign(0.5 - power_of_two(-PRECISION - 1), x));
}

static inline real generic_modf(real x, real *whole)
{
    *whole = whole_part(x);
    return with_sign(is_infinite(x) ? 0 : x - *whole, x);
}

static inline real generic_frexp(real x, int *exponent)
{
    *exponent = x != 0 && is_finite(x) ? exponent_of(x) + 1 : 0;
    return scale(x, -*exponent);
}

static inline int generic_ilogb(real x)
{
    return x == 0 || x != x ? INT32_MIN : is_infinite(x) ? INT32_MAX : exponent_of(x);
}

static inline real generic_logb(real x)
{
    return x == 0 ? -REAL_INFINITY : is_finite(x) ? exponent_of(x) : x * x;
}

static inline real generic_fmax(real x, real y)
{
    return x < y || x != x || (x == y && is_negative(x)) ? y : x;
}

static inline real generic_fmin(real x, real y)
{
    return x > y || x != x || (x == y && is_negative(y)) ? y : x;
}

static inline real generic_fdim(real x, real y)
{
    return x <= y ? 0 : x - y;
}

#endif
