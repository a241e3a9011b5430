/* Conversions of long double to integers. Like wasm's own, they saturate and take NaN to 0. */
#include "builtins/quad.h"

/* Truncates the magnitude of x, to no more than limit. */
static u128 whole_part(long double x, u128 limit)
{
    u128 magnitude = bits_of_quad(x) & ~QUAD_SIGN;
    int exponent = (int)(high_of(magnitude) >> 48) - QUAD_BIAS;
    if (exponent < 0 || magnitude > QUAD_INFINITY)
        return 0;
    if (exponent > 127)
        return limit;
    u128 whole = shift_right(magnitude << 15 | QUAD_SIGN, 127 - exponent);
    return whole < limit ? whole : limit;
}

static inline u128 to_signed(long double x, u128 largest)
{
    return bits_of_quad(x) & QUAD_SIGN ? -whole_part(x, largest + 1) : whole_part(x, largest);
}

static inline u128 to_unsigned(long double x, u128 largest)
{
    return bits_of_quad(x) & QUAD_SIGN ? 0 : whole_part(x, largest);
}

int __fixtfsi(long double x)
{
    return to_signed(x, INT32_MAX);
}

long long __fixtfdi(long double x)
{
    return to_signed(x, INT64_MAX);
}

i128 __fixtfti(long double x)
{
    return to_signed(x, QUAD_SIGN - 1);
}

unsigned __fixunstfsi(long double x)
{
    return to_unsigned(x, UINT32_MAX);
}

unsigned long long __fixunstfdi(long double x)
{
    return to_unsigned(x, UINT64_MAX);
}

u128 __fixunstfti(long double x)
{
    return to_unsigned(x, ~(u128)0);
}
