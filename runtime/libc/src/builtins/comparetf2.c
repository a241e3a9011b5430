/* Each routine returns a number that compares with 0 as a does with b. With a NaN, it returns one
 * that makes its own comparison false. */
#include "builtins/quad.h"

static inline int is_nan(long double x)
{
    return (bits_of_quad(x) & ~QUAD_SIGN) > QUAD_INFINITY;
}

/* An integer that sorts as x does. */
static inline i128 rank(long double x)
{
    i128 magnitude = bits_of_quad(x) & ~QUAD_SIGN;
    return bits_of_quad(x) & QUAD_SIGN ? -magnitude : magnitude;
}

static int compare(long double a, long double b, int if_unordered)
{
    if (is_nan(a) || is_nan(b))
        return if_unordered;
    return (rank(a) > rank(b)) - (rank(a) < rank(b));
}

int __eqtf2(long double a, long double b)
{
    return compare(a, b, 1);
}

int __netf2(long double a, long double b)
{
    return compare(a, b, 1);
}

int __lttf2(long double a, long double b)
{
    return compare(a, b, 1);
}

int __letf2(long double a, long double b)
{
    return compare(a, b, 1);
}

int __gttf2(long double a, long double b)
{
    return compare(a, b, -1);
}

int __getf2(long double a, long double b)
{
    return compare(a, b, -1);
}

int __unordtf2(long double a, long double b)
{
    return is_nan(a) || is_nan(b);
}
