#include "builtins/quad.h"

static u128 add(u128 a, u128 b)
{
    if ((a & ~QUAD_SIGN) < (b & ~QUAD_SIGN)) {
        u128 swapped = a;
        a = b;
        b = swapped;
    }
    u128 larger = a & ~QUAD_SIGN, smaller = b & ~QUAD_SIGN;
    if (larger > QUAD_INFINITY)
        return a | QUAD_QUIET;
    if (larger == QUAD_INFINITY)
        return (a ^ b) == QUAD_SIGN ? QUAD_NAN : a;
    if (!smaller)
        return larger ? a : a & b;

    /* One bit of headroom takes the carry. */
    struct unpacked x = unpack_quad(larger), y = unpack_quad(smaller);
    u128 aligned = shift_right_sticky(y.significand, x.exponent - y.exponent + 1);
    u128 sum =
        (a ^ b) & QUAD_SIGN ? (x.significand >> 1) - aligned : (x.significand >> 1) + aligned;
    if (!sum)
        return 0;
    return (a & QUAD_SIGN) | pack_quad(normalize(sum, x.exponent - 126));
}

long double __addtf3(long double a, long double b)
{
    return quad_of(add(bits_of_quad(a), bits_of_quad(b)));
}

long double __subtf3(long double a, long double b)
{
    return quad_of(add(bits_of_quad(a), bits_of_quad(b) ^ QUAD_SIGN));
}
