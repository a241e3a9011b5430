/* The constants of binary128. */
#ifndef BUILTINS_QUAD_H
#define BUILTINS_QUAD_H

#include "builtins/float.h"

#define QUAD_SIGN ((u128)1 << 127)
#define QUAD_UNIT ((u128)1 << 112)
#define QUAD_INFINITY ((u128)0x7fff << 112)
#define QUAD_QUIET ((u128)1 << 111)
#define QUAD_NAN (QUAD_INFINITY | QUAD_QUIET)

enum { QUAD_BIAS = 16383 };

/* Whether a magnitude is zero, infinite or NaN. */
static inline int is_special(u128 magnitude)
{
    return magnitude - 1 >= QUAD_INFINITY - 1;
}

/* The same as unpack and pack, with constant shifts for normal numbers. */
static inline struct unpacked unpack_quad(u128 magnitude)
{
    int biased = high_of(magnitude) >> 48;
    if (!biased)
        return normalize(magnitude, 1 - QUAD_BIAS - 112);
    return (struct unpacked){magnitude << 15 | QUAD_SIGN, biased - QUAD_BIAS};
}

static inline u128 pack_quad(struct unpacked x)
{
    int biased = x.exponent + QUAD_BIAS;
    if (biased > 2 * QUAD_BIAS)
        return QUAD_INFINITY;
    if (biased < 1) {
        x.significand = shift_right_sticky(x.significand, 1 - biased);
        biased = 1;
    }
    u128 kept = x.significand >> 15;
    int round_up = ((unsigned)x.significand & 0x7fff) + ((unsigned)kept & 1) > 0x4000;
    return join((uint64_t)(biased - 1) << 48, 0) + kept + round_up;
}

#endif
