/* The complex elementary functions. The inverse ones follow the formulas of Kahan's "Branch cuts
 * for complex elementary functions", which get the signs of zeros on the cuts right. */
#ifndef COMPLEX_FUNCTIONS_H
#define COMPLEX_FUNCTIONS_H

#include "complex/complex_real.h"
#include "math/pair.h"
#include <math.h>

/* Above this, 1 is lost beside |z|. */
#define FAR_OUT power_of_two(PRECISION)

/* Above this, exp may overflow where its product with a sine does not. */
#define NEAR_OVERFLOW (MAX_EXPONENT / 2)

static inline complex_real times_i(complex_real z)
{
    return make_complex(-__imag__ z, __real__ z);
}

static inline complex_real over_i(complex_real z)
{
    return make_complex(__imag__ z, -__real__ z);
}

/* size * factor, where a zero factor wins over an infinite or NaN size. */
static inline real product(real size, real factor)
{
    return factor == 0 ? with_sign(1, size) * factor : size * factor;
}

/* exp(x) * factor, without early overflow. */
static inline real times_exp(real x, real factor)
{
    if (!(x > NEAR_OVERFLOW))
        return product(REAL(exp)(x), factor);
    real root = REAL(exp)(x / 2);
    return product(root, product(root, factor));
}

static inline complex_real generic_cexp(complex_real z)
{
    real x = __real__ z, y = __imag__ z;
    if (is_infinite(x) && !is_finite(y))
        return x < 0 ? make_complex(0, 0) : make_complex(x, REAL_NAN);
    return make_complex(times_exp(x, REAL(cos)(y)), times_exp(x, REAL(sin)(y)));
}

/* log |x + yi|. */
static inline real log_of_size(real x, real y)
{
    real larger = REAL(fmax)(absolute(x), absolute(y)),
         smaller = REAL(fmin)(absolute(x), absolute(y));
    if (larger > FAR_OUT)
        return REAL(log)(REAL(hypot)(x / 2, y / 2)) + LN2.hi;
    if (larger < 1 / FAR_OUT)
        return REAL(log)(REAL(hypot)(x * FAR_OUT, y * FAR_OUT)) - PRECISION * LN2.hi;
    if (!(x * x + y * y > 0.5 && larger < 2))
        return REAL(log)(REAL(hypot)(x, y));
    /* Near the unit circle, |z|^2 - 1 cancels, so the squares are kept exact. */
    struct pair excess = pair_subtract(exact_product(larger, larger), single(1));
    return REAL(log1p)(pair_add(excess, exact_product(smaller, smaller)).hi) / 2;
}

static inline complex_real generic_clog(complex_real z)
{
    return make_complex(log_of_size(__real__ z, __imag__ z), REAL(atan2)(__imag__ z, __real__ z));
}

static inline complex_real generic_cpow(complex_real z, complex_real w)
{
    if (w == 0)
        return 1;
    if (z == 0 && __real__ w > 0)
        return 0;
    return generic_cexp(w * generic_clog(z));
}

static inline complex_real generic_csqrt(complex_real z)
{
    real x = __real__ z, y = __imag__ z;
    if (is_infinite(y))
        return make_complex(REAL_INFINITY, y);
    if (x == 0 && y == 0)
        return make_complex(0, y);
    real largest = REAL(fmax)(absolute(x), absolute(y));
    int shift = is_finite(largest) && largest != 0 ? exponent_of(largest) / 2 : 0;
    real a = scale(absolute(x), -2 * shift), b = scale(y, -2 * shift);
    real larger = scale(square_root((a + REAL(hypot)(a, b)) / 2), shift),
         smaller = absolute(y) / (2 * larger);
    return x < 0 ? make_complex(smaller, with_sign(larger, y))
                 : make_complex(larger, with_sign(smaller, y));
}

/* sinh(x) * factor and cosh(x) * factor. */
static inline real times_sinh(real x, real factor)
{
    if (x == 0)
        return factor == factor ? x * factor : x;
    return absolute(x) > NEAR_OVERFLOW ? times_exp(absolute(x), with_sign(0.5, x) * factor)
                                       : product(REAL(sinh)(x), factor);
}

static inline real times_cosh(real x, real factor)
{
    return absolute(x) > NEAR_OVERFLOW ? times_exp(absolute(x), factor / 2)
                                       : product(REAL(cosh)(x), factor);
}

static inline complex_real generic_csinh(complex_real z)
{
    real x = __real__ z, y = __imag__ z;
    if (is_infinite(x) && !is_finite(y))
        return make_complex(x, REAL_NAN);
    return make_complex(times_sinh(x, REAL(cos)(y)), times_cosh(x, REAL(sin)(y)));
}

static inline complex_real generic_ccosh(complex_real z)
{
    real x = __real__ z, y = __imag__ z;
    if (is_infinite(x) && !is_finite(y))
        return make_complex(REAL_INFINITY, REAL_NAN);
    return make_complex(times_cosh(x, REAL(cos)(y)), times_sinh(x, REAL(sin)(y)));
}

static inline complex_real generic_ctanh(complex_real z)
{
    real x = __real__ z, y = __imag__ z;
    if (is_infinite(x) && !is_finite(y))
        return make_complex(with_sign(1, x), 0);
    real sine = REAL(sin)(y), cosine = REAL(cos)(y);
    if (absolute(x) > PRECISION)
        return make_complex(is_finite(y) ? with_sign(1, x) : REAL_NAN,
                            4 * sine * cosine * REAL(exp)(-2 * absolute(x)));
    real s = REAL(sinh)(x), denominator = s * s + cosine * cosine;
    return make_complex(x == 0 ? x : s * REAL(cosh)(x) / denominator,
                        y == 0 ? y : sine * cosine / denominator);
}

static inline int is_far_out(real x, real y)
{
    return absolute(x) > FAR_OUT || absolute(y) > FAR_OUT;
}

/* Returns casin(z) and stores the real part of cacos(z), whose imaginary part is the opposite. */
static inline complex_real inverse_sine(complex_real z, real *cosine_angle)
{
    real x = __real__ z, y = __imag__ z;
    if (is_far_out(x, y)) {
        *cosine_angle = REAL(atan2)(absolute(y), x);
        return make_complex(REAL(atan2)(x, absolute(y)), with_sign(log_of_size(x, y) + LN2.hi, y));
    }
    complex_real below = generic_csqrt(make_complex(1 - x, -y)),
                 above = generic_csqrt(make_complex(1 + x, y));
    *cosine_angle = x == 0 ? HALF_PI.hi : 2 * REAL(atan2)(__real__ below, __real__ above);
    real across = __real__ below * __real__ above - __imag__ below * __imag__ above;
    real up = __real__ below * __imag__ above - __imag__ below * __real__ above;
    return make_complex(x == 0 ? x : REAL(atan2)(x, across), REAL(asinh)(up));
}

static inline complex_real generic_casin(complex_real z)
{
    real angle;
    return inverse_sine(z, &angle);
}

static inline complex_real generic_cacos(complex_real z)
{
    real angle, height = __imag__ inverse_sine(z, &angle);
    return make_complex(angle, -height);
}

static inline complex_real generic_cacosh(complex_real z)
{
    real angle, height = __imag__ inverse_sine(z, &angle);
    return make_complex(absolute(height), with_sign(angle, __imag__ z));
}

static inline complex_real generic_catanh(complex_real z)
{
    real x = __real__ z, y = __imag__ z, a = absolute(x);
    if (is_far_out(x, y)) {
        real size = REAL(hypot)(x / 2, y / 2);
        return make_complex(is_infinite(size) ? with_sign(0, x) : x / 4 / size / size,
                            y == y && (x == x || is_infinite(y)) ? with_sign(HALF_PI.hi, y)
                                                                 : REAL_NAN);
    }
    real stretch = a == 1 && absolute(y) < 1
                       ? (REAL(log)(REAL(hypot)(2, y)) - REAL(log)(absolute(y))) / 2
                       : REAL(log1p)(4 * a / ((1 - a) * (1 - a) + y * y)) / 4;
    return make_complex(x == 0 ? x : with_sign(stretch, x),
                        REAL(atan2)(2 * y, (1 - a) * (1 + a) - y * y) / 2);
}

#endif
