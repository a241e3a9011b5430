/* Operations that round once, to a type narrower than that of their operands. */
#include "math/fma.h"

/* Otherwise the product is exact, or does not matter. */
#define NEEDS_FUSING(x, y, z) (IS_ORDINARY(x) && IS_ORDINARY(y) && isfinite(z))
#define UNFUSED(x, y, z) (IS_ORDINARY(x) && IS_ORDINARY(y) ? z : x * y + z)

float ffmal(long double x, long double y, long double z)
{
    if (!NEEDS_FUSING(x, y, z))
        return UNFUSED(x, y, z);
    return float_of(fuse(BINARY128, bits_of_quad(x), bits_of_quad(y), bits_of_quad(z), BINARY32));
}

double dfmal(long double x, long double y, long double z)
{
    if (!NEEDS_FUSING(x, y, z))
        return UNFUSED(x, y, z);
    return double_of(fuse(BINARY128, bits_of_quad(x), bits_of_quad(y), bits_of_quad(z), BINARY64));
}

float ffma(double x, double y, double z)
{
    return ffmal(x, y, z);
}

/* Of the two neighbours of an inexact value, returns that whose last bit is set. It rounds to a
 * narrower type as the value itself does. The excess has the sign of |value| - |nearest|. */
static long double round_to_odd(long double nearest, long double excess)
{
    u128 bits = bits_of_quad(nearest);
    return excess == 0 || (bits & 1) ? nearest : quad_of(excess > 0 ? bits + 1 : bits - 1);
}

static long double odd_quotient(long double x, long double y)
{
    long double quotient = x / y;
    if (!IS_ORDINARY(quotient))
        return quotient;

    /* With the divisor near 1, the remainder of a quotient that matters cannot underflow. */
    int exponent;
    y = frexpl(fabsl(y), &exponent);
    return round_to_odd(quotient, fmal(-fabsl(quotient), y, scalbnl(fabsl(x), -exponent)));
}

static long double odd_root(long double x)
{
    long double root = sqrtl(x);
    return IS_ORDINARY(root) ? round_to_odd(root, fmal(-root, root, x)) : root;
}

float fadd(double x, double y)
{
    return ffmal(x, 1, y);
}

float fsub(double x, double y)
{
    return ffmal(x, 1, -y);
}

float fmul(double x, double y)
{
    return ffmal(x, y, -0.0L);
}

float fdiv(double x, double y)
{
    return odd_quotient(x, y);
}

float fsqrt(double x)
{
    return odd_root(x);
}

float faddl(long double x, long double y)
{
    return ffmal(x, 1, y);
}

float fsubl(long double x, long double y)
{
    return ffmal(x, 1, -y);
}

float fmull(long double x, long double y)
{
    return ffmal(x, y, -0.0L);
}

float fdivl(long double x, long double y)
{
    return odd_quotient(x, y);
}

float fsqrtl(long double x)
{
    return odd_root(x);
}

double daddl(long double x, long double y)
{
    return dfmal(x, 1, y);
}

double dsubl(long double x, long double y)
{
    return dfmal(x, 1, -y);
}

double dmull(long double x, long double y)
{
    return dfmal(x, y, -0.0L);
}

double ddivl(long double x, long double y)
{
    return odd_quotient(x, y);
}

double dsqrtl(long double x)
{
    return odd_root(x);
}
