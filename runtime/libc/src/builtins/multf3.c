#include "builtins/quad.h"

long double __multf3(long double left, long double right)
{
    u128 sign = (bits_of_quad(left) ^ bits_of_quad(right)) & QUAD_SIGN;
    u128 a = bits_of_quad(left) & ~QUAD_SIGN, b = bits_of_quad(right) & ~QUAD_SIGN;
    if (is_special(a) || is_special(b)) {
        if (a > QUAD_INFINITY || b > QUAD_INFINITY)
            return quad_of(bits_of_quad(a > b ? left : right) | QUAD_QUIET);
        if (a == QUAD_INFINITY || b == QUAD_INFINITY)
            return quad_of(a && b ? sign | QUAD_INFINITY : QUAD_NAN);
        return quad_of(sign);
    }
    struct unpacked x = unpack_quad(a), y = unpack_quad(b);
    struct unpacked product = {.exponent = x.exponent + y.exponent + 1};
    u128 low = multiply_wide(x.significand, y.significand, &product.significand);
    if (!(product.significand & QUAD_SIGN)) {
        product.significand <<= 1;
        product.exponent--;
    }
    product.significand |= low != 0;
    return quad_of(sign | pack_quad(product));
}
