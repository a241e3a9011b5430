#include "builtins/quad.h"

static inline u128 narrow(struct format f, long double x)
{
    u128 magnitude = bits_of_quad(x) & ~QUAD_SIGN;
    u128 sign = bits_of_quad(x) & QUAD_SIGN ? sign_bit(f) : 0;
    if (!is_special(magnitude))
        return sign | pack(f, unpack_quad(magnitude));
    if (magnitude > QUAD_INFINITY)
        return sign | nan_bits(f) | shift_right(magnitude & (QUAD_UNIT - 1), 112 - f.fraction_bits);
    return magnitude ? sign | infinity_bits(f) : sign;
}

float __trunctfsf2(long double x)
{
    return float_of(narrow(BINARY32, x));
}

double __trunctfdf2(long double x)
{
    return double_of(narrow(BINARY64, x));
}
