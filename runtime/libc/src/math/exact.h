/* The exact functions that C23 added, to choose between numbers and to round them. */
#ifndef MATH_EXACT_H
#define MATH_EXACT_H

#define _ISOC23_SOURCE
#include "math/basic.h"
#include <math.h>

enum { LARGER = 1, BY_MAGNITUDE = 2, NUMBER_FIRST = 4 };

static real extreme(real x, real y, int how)
{
    if (x != x || y != y)
        return !(how & NUMBER_FIRST) || (x != x && y != y) ? x + y : x != x ? y : x;
    int x_is_less = x == y ? is_negative(x) : x < y;
    if ((how & BY_MAGNITUDE) && absolute(x) != absolute(y))
        x_is_less = absolute(x) < absolute(y);
    return x_is_less == (how & LARGER) ? y : x;
}

static real round_in_direction(real x, int direction)
{
    switch (direction) {
    case FP_INT_UPWARD:
        return REAL(ceil)(x);
    case FP_INT_DOWNWARD:
        return REAL(floor)(x);
    case FP_INT_TOWARDZERO:
        return whole_part(x);
    case FP_INT_TONEARESTFROMZERO:
        return generic_round(x);
    default:
        return nearest_integer(x);
    }
}

/* The result is NaN unless it fits an integer type of that width. */
static real to_integer(real x, int direction, unsigned width, int is_signed)
{
    real whole = round_in_direction(x, direction);
    real limit = width > MAX_EXPONENT + 2 ? REAL_INFINITY : scale(1, (int)width - is_signed);
    int fits = width && is_finite(x) && whole < limit && whole >= (is_signed ? -limit : 0);
    return fits ? whole : REAL_NAN;
}

#endif
