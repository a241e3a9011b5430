/* Exact reduction of an angle modulo pi / 2 (Payne and Hanek 1983).
 *
 * The angle is multiplied by a window of the bits of 2 / pi. Those before the window add only whole
 * turns, and those after it are too small to matter.
 */
#ifndef MATH_REDUCE_H
#define MATH_REDUCE_H

#include "math/pair.h"

#ifdef LONG_DOUBLE
#include "math/generated/two_over_pil.h"
#else
#include "math/generated/two_over_pi.h"
#endif

/* The product has this many words: two bits of quadrant, and then the fraction. The last four are
 * inexact, since the significand has four. */
enum { WINDOW = 14, SIGNIFICAND_WORDS = 4 };

/* floor(2 / pi * 2^position) mod 2^32. */
static inline uint32_t word_ending_at(int position)
{
    if (position <= 0)
        return 0;
    const uint32_t *words = two_over_pi + position / 32;
    return ((uint64_t)words[0] << 32 | words[1]) >> (32 - position % 32);
}

/* Returns n mod 4 and stores r, where x = r + n pi / 2. x must be finite and not zero. */
static inline int reduce_exactly(real x, struct pair *r)
{
    struct unpacked u = unpack(REAL_FORMAT, bits_of(absolute(x)));
    int last_position = u.exponent - 127 + 32 * WINDOW - 2;
    uint32_t product[WINDOW] = {0};
    for (int i = 0; i < SIGNIFICAND_WORDS; i++, u.significand >>= 32) {
        uint64_t factor = (uint32_t)u.significand, carry = 0;
        for (int j = 0; factor && i + j < WINDOW; j++, carry >>= 32)
            product[i + j] = carry +=
                factor * word_ending_at(last_position - 32 * j) + product[i + j];
    }

    /* A fraction above one half is the negative distance to the next quadrant. */
    uint32_t top = product[WINDOW - 1], flip = -(top >> 29 & 1);
    int quadrant = (top >> 30) - flip;
    struct pair fraction = single(((top ^ flip) & 0x3fffffff) * power_of_two(-30));
    for (int i = 1; i < WINDOW - SIGNIFICAND_WORDS; i++)
        fraction = pair_add(fraction,
                            single((product[WINDOW - 1 - i] ^ flip) * power_of_two(-30 - 32 * i)));
    *r = pair_multiply(fraction, (flip != 0) != (x < 0) ? negated(HALF_PI) : HALF_PI);
    return (x < 0 ? -quadrant : quadrant) & 3;
}

#endif
