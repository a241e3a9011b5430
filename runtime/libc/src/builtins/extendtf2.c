#include "builtins/quad.h"

long double __extenddftf2(double x)
{
    uint64_t magnitude = bits_of_double(x) & INT64_MAX;
    u128 sign = join(bits_of_double(x) - magnitude, 0), widened = (u128)magnitude << 60;
    int biased = magnitude >> 52;
    if (biased == 0x7ff)
        return quad_of(sign | widened | (x == x ? QUAD_INFINITY : QUAD_NAN));
    if (biased)
        return quad_of(sign | (widened + ((u128)(QUAD_BIAS - 1023) << 112)));
    return quad_of(magnitude ? sign | pack_quad(normalize(magnitude, -1074)) : sign);
}

long double __extendsftf2(float x)
{
    return __extenddftf2(x);
}
