/* Conversions of _Float16, which travels as its bits. */
#include "builtins/float.h"

static inline u128 convert(struct format from, struct format to, u128 bits)
{
    u128 magnitude = bits & ~sign_bit(from), sign = bits & sign_bit(from) ? sign_bit(to) : 0;
    if (magnitude >= infinity_bits(from))
        return sign | (magnitude > infinity_bits(from) ? nan_bits(to) : infinity_bits(to));
    return magnitude ? sign | pack(to, unpack(from, magnitude)) : sign;
}

float __extendhfsf2(uint16_t x)
{
    /* In a float's place the exponent has the wrong bias, which one exact product mends. */
    uint32_t moved = (x & 0x7fff) << 13, sign = (uint32_t)(x >> 15) << 31;
    return float_of(sign | (moved >= 0x7c00 << 13 ? moved | 0x7f800000 : bits_of_float(float_of(moved) * 0x1p112f)));
}

uint16_t __truncsfhf2(float x)
{
    return convert(BINARY32, BINARY16, bits_of_float(x));
}

uint16_t __truncdfhf2(double x)
{
    return convert(BINARY64, BINARY16, bits_of_double(x));
}

uint16_t __trunctfhf2(long double x)
{
    return convert(BINARY128, BINARY16, bits_of_quad(x));
}
