/* Taking IEEE 754 binary numbers apart and rounding them together again. */
#ifndef BUILTINS_FLOAT_H
#define BUILTINS_FLOAT_H

#include "builtins/wide.h"

struct format {
    int fraction_bits, exponent_bits;
};

#define BINARY16 ((struct format){10, 5})
#define BINARY32 ((struct format){23, 8})
#define BINARY64 ((struct format){52, 11})
#define BINARY128 ((struct format){112, 15})

/* The value 2^exponent * significand, where the top bit of the significand is worth 1. */
struct unpacked {
    u128 significand;
    int exponent;
};

/* Reads the bytes of a value as another type. */
#define REINTERPRET(from, to, x) ((union { from given; to wanted; }){x}.wanted)

static inline uint32_t bits_of_float(float x)
{
    return REINTERPRET(float, uint32_t, x);
}

static inline uint64_t bits_of_double(double x)
{
    return REINTERPRET(double, uint64_t, x);
}

static inline u128 bits_of_quad(long double x)
{
    return REINTERPRET(long double, u128, x);
}

static inline float float_of(uint32_t bits)
{
    return REINTERPRET(uint32_t, float, bits);
}

static inline double double_of(uint64_t bits)
{
    return REINTERPRET(uint64_t, double, bits);
}

static inline long double quad_of(u128 bits)
{
    return REINTERPRET(u128, long double, bits);
}

static inline int bias_of(struct format f)
{
    return (1 << (f.exponent_bits - 1)) - 1;
}

static inline u128 sign_bit(struct format f)
{
    return shift_left(1, f.fraction_bits + f.exponent_bits);
}

static inline u128 infinity_bits(struct format f)
{
    return shift_left((1 << f.exponent_bits) - 1, f.fraction_bits);
}

static inline u128 nan_bits(struct format f)
{
    return infinity_bits(f) | shift_left(1, f.fraction_bits - 1);
}

/* The value 2^scale * integer, which must not be zero. */
static inline struct unpacked normalize(u128 integer, int scale)
{
    int zeros = leading_zeros(integer);
    return (struct unpacked){shift_left(integer, zeros), scale + 127 - zeros};
}

/* The magnitude must be finite and not zero. */
static inline struct unpacked unpack(struct format f, u128 magnitude)
{
    int biased = shift_right(magnitude, f.fraction_bits);
    if (!biased)
        return normalize(magnitude, 1 - bias_of(f) - f.fraction_bits);
    return (struct unpacked){shift_left(magnitude, 127 - f.fraction_bits) | join(1ULL << 63, 0),
                             biased - bias_of(f)};
}

/* Rounds to the nearest magnitude of the format, with ties to even. */
static inline u128 pack(struct format f, struct unpacked x)
{
    int biased = x.exponent + bias_of(f);
    if (biased > 2 * bias_of(f))
        return infinity_bits(f);
    if (biased < 1) {
        x.significand = shift_right_sticky(x.significand, 1 - biased);
        biased = 1;
    }
    /* The leading bit, and any carry from rounding, adds itself to the exponent. */
    u128 kept = shift_right(x.significand, 127 - f.fraction_bits);
    u128 dropped = shift_left(x.significand, f.fraction_bits + 1);
    int round_up = (dropped | (kept & 1)) > join(1ULL << 63, 0);
    return shift_left(biased - 1, f.fraction_bits) + kept + round_up;
}

#endif
