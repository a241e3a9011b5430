/* Exact remainders, by long division of the significands as integers. */
#ifndef MATH_REMAINDER_H
#define MATH_REMAINDER_H

#include "math/real.h"

/* The bits that a significand can be shifted by within its integer. */
enum { SPARE_BITS = 8 * sizeof(real) - PRECISION };

static inline real_bits significand_of(real x, int exponent)
{
    return scale(x, PRECISION - 1 - exponent);
}

/* x mod y and the low bits of the quotient, for x finite and not negative and y positive. */
static real divide_exactly(real x, real y, unsigned *quotient)
{
    *quotient = 0;
    if (x < y)
        return x;
    int x_exponent = exponent_of(x), y_exponent = exponent_of(y), left = x_exponent - y_exponent;
    real_bits rest = significand_of(x, x_exponent), divisor = significand_of(y, y_exponent);
    unsigned low_bits = 0;
    do {
        int step = left < SPARE_BITS ? left : SPARE_BITS;
        rest <<= step;
        real_bits digit = rest / divisor;
        rest -= digit * divisor;
        low_bits = (low_bits << step) + digit;
        left -= step;
    } while (left);
    *quotient = low_bits;
    return scale(rest, y_exponent - (PRECISION - 1));
}

static inline int has_remainder(real x, real y)
{
    return is_finite(x) && absolute(y) > 0;
}

static inline real generic_fmod(real x, real y)
{
    unsigned quotient;
    return has_remainder(x, y) ? with_sign(divide_exactly(absolute(x), absolute(y), &quotient), x)
                               : REAL_NAN;
}

static inline real generic_remquo(real x, real y, int *quotient)
{
    *quotient = 0;
    if (!has_remainder(x, y))
        return REAL_NAN;
    unsigned count;
    real rest = divide_exactly(absolute(x), absolute(y), &count), shortfall = absolute(y) - rest;
    if (rest > shortfall || (rest == shortfall && count % 2)) {
        rest = -shortfall;
        count++;
    }
    count &= INT32_MAX;
    *quotient = is_negative(x) == is_negative(y) ? count : -count;
    return is_negative(x) ? -rest : rest;
}

#endif
