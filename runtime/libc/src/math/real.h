/* The type that a file of the math library works in. Most algorithms are written once, in a header,
 * for the type real. That is double unless the file defines LONG_DOUBLE first. */
#ifndef MATH_REAL_H
#define MATH_REAL_H

#include "builtins/float.h"

#ifdef LONG_DOUBLE
typedef long double real;
typedef u128 real_bits;

enum { PRECISION = 113, MAX_EXPONENT = 16383 };

#define REAL(function) function##l
#define REAL_FORMAT BINARY128
#else
typedef double real;
typedef uint64_t real_bits;

enum { PRECISION = 53, MAX_EXPONENT = 1023 };

#define REAL(function) function
#define REAL_FORMAT BINARY64
#endif

/* The unevaluated sum of two numbers, of which lo is much the smaller. */
struct pair {
    real hi, lo;
};

#define SIGN_BIT ((real_bits)1 << (8 * sizeof(real) - 1))
#define REAL_INFINITY ((real)__builtin_inf())
#define REAL_NAN ((real)__builtin_nan(""))
#define COUNT(array) ((int)(sizeof(array) / sizeof *(array)))

static inline real_bits bits_of(real x)
{
    return REINTERPRET(real, real_bits, x);
}

static inline real real_of(real_bits bits)
{
    return REINTERPRET(real_bits, real, bits);
}

#ifdef LONG_DOUBLE
#include "math/generated/constantsl.h"

real sqrtl(real x), rintl(real x), truncl(real x);

#define absolute(x) real_of(bits_of(x) & ~SIGN_BIT)
#define with_sign(x, sign) real_of((bits_of(x) & ~SIGN_BIT) | (bits_of(sign) & SIGN_BIT))
#define square_root sqrtl
#define nearest_integer rintl
#define whole_part truncl
#else
#include "math/generated/constants.h"

#define absolute __builtin_fabs
#define with_sign __builtin_copysign
#define square_root __builtin_sqrt
#define nearest_integer __builtin_rint
#define whole_part __builtin_trunc
#endif

static inline int is_negative(real x)
{
    return bits_of(x) >= SIGN_BIT;
}

static inline int is_finite(real x)
{
    return absolute(x) < REAL_INFINITY;
}

static inline int is_infinite(real x)
{
    return absolute(x) == REAL_INFINITY;
}

/* n must be the exponent of a normal number. */
static inline real power_of_two(int n)
{
    return real_of((real_bits)(n + MAX_EXPONENT) << (PRECISION - 1));
}

/* The floor of log2 |x|, for x finite and not zero. */
static inline int exponent_of(real x)
{
    int biased = bits_of(absolute(x)) >> (PRECISION - 1);
    if (biased)
        return biased - MAX_EXPONENT;
    return 129 - leading_zeros(bits_of(absolute(x))) - MAX_EXPONENT - PRECISION;
}

static inline int is_normal_exponent(int n)
{
    return n <= MAX_EXPONENT && n > -MAX_EXPONENT;
}

__attribute__((cold, noinline)) static real scale_in_steps(real x, int n)
{
    /* A step down leaves x normal unless the result is zero anyway. */
    const int step_down = 1 - MAX_EXPONENT + PRECISION;
    for (int i = 0; i < 3 && !is_normal_exponent(n); i++) {
        int step = n > 0 ? MAX_EXPONENT : step_down;
        x *= power_of_two(step);
        n -= step;
    }
    return is_normal_exponent(n) ? x * power_of_two(n) : x;
}

/* x * 2^n, rounded once. */
static inline real scale(real x, int n)
{
    return is_normal_exponent(n) ? x * power_of_two(n) : scale_in_steps(x, n);
}

#ifndef LONG_DOUBLE
/* Rounds x, which is below 2^51, and stores the result's low bits too. That is quicker than a
 * conversion, which must saturate. */
static inline double nearest_with_bits(double x, int *bits)
{
    double shifted = x + 0x1.8p52;
    *bits = bits_of(shifted);
    return shifted - 0x1.8p52;
}
#endif

/* Scales the point (x, y) to near 1 if its squares could leave the range, and returns the exponent
 * that was taken out. */
static inline int take_exponent(real *x, real *y)
{
    real larger = absolute(*x) > absolute(*y) ? absolute(*x) : absolute(*y);
    if (larger > power_of_two(-MAX_EXPONENT / 4) && larger < power_of_two(MAX_EXPONENT / 4))
        return 0;
    int exponent = larger != 0 && is_finite(larger) ? exponent_of(larger) : 0;
    *x = scale(*x, -exponent);
    *y = scale(*y, -exponent);
    return exponent;
}

static inline real polynomial(real x, const real *terms, int count)
{
    real sum = terms[--count];
    while (count)
        sum = sum * x + terms[--count];
    return sum;
}

#endif
