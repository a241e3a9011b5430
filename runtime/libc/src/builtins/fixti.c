/* Conversions of float and double to 128-bit integers, which saturate and take NaN to 0. */
#include "builtins/float.h"

u128 __fixunsdfti(double x)
{
    if (!(x >= 1))
        return 0;
    if (x >= 0x1p128)
        return ~(u128)0;
    struct unpacked u = unpack(BINARY64, bits_of_double(x));
    return shift_right(u.significand, 127 - u.exponent);
}

i128 __fixdfti(double x)
{
    u128 smallest = (u128)1 << 127;
    if (__builtin_fabs(x) >= 0x1p127)
        return x < 0 ? smallest : smallest - 1;
    return x < 0 ? -__fixunsdfti(-x) : __fixunsdfti(x);
}

u128 __fixunssfti(float x)
{
    return __fixunsdfti(x);
}

i128 __fixsfti(float x)
{
    return __fixdfti(x);
}
