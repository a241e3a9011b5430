#include "builtins/quad.h"

long double __divtf3(long double left, long double right)
{
    u128 sign = (bits_of_quad(left) ^ bits_of_quad(right)) & QUAD_SIGN;
    u128 a = bits_of_quad(left) & ~QUAD_SIGN, b = bits_of_quad(right) & ~QUAD_SIGN;
    if (is_special(a) || is_special(b)) {
        if (a > QUAD_INFINITY || b > QUAD_INFINITY)
            return quad_of(bits_of_quad(a > b ? left : right) | QUAD_QUIET);
        if (a == b)
            return quad_of(QUAD_NAN);
        return quad_of(a == QUAD_INFINITY || !b ? sign | QUAD_INFINITY : sign);
    }
    struct unpacked x = unpack_quad(a), y = unpack_quad(b);
    u128 rest = x.significand >> 1, quotient = 0;
    for (int i = 0; i < 4; i++)
        quotient = quotient << 32 | divide_step(&rest, 0, y.significand);
    return quad_of(sign |
                   pack_quad(normalize(quotient | (rest != 0), x.exponent - y.exponent - 127)));
}
