/* Complex multiplication and division of a + bi by c + di. As Annex G asks, an infinite operand
 * stays infinite even when its other part is NaN. */
#ifndef COMPLEX_ARITHMETIC_H
#define COMPLEX_ARITHMETIC_H

#include "complex/complex_real.h"

/* If x + yi is infinite, replaces it with a finite number of its direction and returns 1. */
static inline int take_direction(real *x, real *y)
{
    if (!is_infinite(*x) && !is_infinite(*y))
        return 0;
    *x = with_sign(is_infinite(*x), *x);
    *y = with_sign(is_infinite(*y), *y);
    return 1;
}

static inline real nan_to_zero(real x)
{
    return x == x ? x : with_sign(0, x);
}

static inline complex_real generic_multiply(real a, real b, real c, real d)
{
    real x = a * c - b * d, y = a * d + b * c;
    if (x == x || y == y)
        return make_complex(x, y);
    int overflowed =
        is_infinite(a * c) || is_infinite(b * d) || is_infinite(a * d) || is_infinite(b * c);
    if (!(take_direction(&a, &b) | take_direction(&c, &d) | overflowed))
        return make_complex(x, y);
    a = nan_to_zero(a);
    b = nan_to_zero(b);
    c = nan_to_zero(c);
    d = nan_to_zero(d);
    return make_complex(REAL_INFINITY * (a * c - b * d), REAL_INFINITY * (a * d + b * c));
}

static inline complex_real generic_divide(real a, real b, real c, real d)
{
    int exponent = take_exponent(&a, &b) - take_exponent(&c, &d);
    real norm = c * c + d * d, x = (a * c + b * d) / norm, y = (b * c - a * d) / norm;
    if (x == x || y == y)
        return make_complex(scale(x, exponent), scale(y, exponent));

    if (norm == 0)
        return make_complex(with_sign(REAL_INFINITY, c) * a, with_sign(REAL_INFINITY, c) * b);
    real size = is_finite(norm) && take_direction(&a, &b)                ? REAL_INFINITY
                : is_finite(a) && is_finite(b) && take_direction(&c, &d) ? 0
                                                                         : REAL_NAN;
    return make_complex(size * (a * c + b * d), size * (b * c - a * d));
}

#endif
