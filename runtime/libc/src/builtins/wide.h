/* Helpers for 128-bit integers that need no support routine themselves. */
#ifndef BUILTINS_WIDE_H
#define BUILTINS_WIDE_H

#include <stdint.h>

typedef __int128 i128;
typedef unsigned __int128 u128;

static inline uint64_t high_of(u128 x)
{
    return x >> 64;
}

static inline u128 join(uint64_t high, uint64_t low)
{
    return (u128)high << 64 | low;
}

/* The count of a shift is from 0 to 127. */
static inline u128 shift_left(u128 x, int count)
{
    uint64_t high = high_of(x), low = x;
    if (count >= 64)
        return join(low << (count - 64), 0);
    return join(high << count | low >> 1 >> (63 - count), low << count);
}

static inline u128 shift_right(u128 x, int count)
{
    uint64_t high = high_of(x), low = x;
    if (count >= 64)
        return high >> (count - 64);
    return join(high >> count, low >> count | high << 1 << (63 - count));
}

/* Shifts by any count, and sets the lowest bit if a bit that falls off was set. */
static inline u128 shift_right_sticky(u128 x, int count)
{
    if (count >= 128)
        return x != 0;
    if (!count)
        return x;
    return shift_right(x, count) | (shift_left(x, 128 - count) != 0);
}

/* x must not be zero. */
static inline int leading_zeros(u128 x)
{
    return high_of(x) ? __builtin_clzll(high_of(x)) : 64 + __builtin_clzll(x);
}

static inline u128 multiply_words(uint64_t a, uint64_t b)
{
    uint64_t a0 = (uint32_t)a, a1 = a >> 32, b0 = (uint32_t)b, b1 = b >> 32;
    uint64_t low = a0 * b0;
    uint64_t middle = a1 * b0 + (low >> 32);
    uint64_t other_middle = a0 * b1 + (uint32_t)middle;
    return join(a1 * b1 + (middle >> 32) + (other_middle >> 32), a * b);
}

/* Returns the low half of the product and stores the high half. */
static inline u128 multiply_wide(u128 a, u128 b, u128 *high)
{
    u128 low = multiply_words(a, b);
    u128 middle = multiply_words(high_of(a), b) + high_of(low);
    u128 other_middle = multiply_words(a, high_of(b)) + (uint64_t)middle;
    *high = multiply_words(high_of(a), high_of(b)) + high_of(middle) + high_of(other_middle);
    return join(other_middle, low);
}

/* One step of long division in base 2^32. The divisor has its top bit set and exceeds *rest, which
 * is replaced by the new remainder. */
static inline uint32_t divide_step(u128 *rest, uint32_t next_digit, u128 divisor)
{
    /* An estimate from the leading digits is at most two too large (Knuth, section 4.3.1). */
    uint64_t digit = high_of(*rest) / (high_of(divisor) >> 32);
    if (digit > UINT32_MAX)
        digit = UINT32_MAX;

    /* The difference has 160 bits, held as 128 above 32. */
    uint64_t low_product = digit * (uint32_t)divisor;
    uint32_t low = next_digit - (uint32_t)low_product;
    u128 upper = divisor >> 32;
    u128 product = multiply_words(upper, digit) + join(high_of(upper) * digit, 0);
    i128 high = *rest - product - (low_product >> 32) - (low > next_digit);
    for (; high < 0; digit--) {
        low += (uint32_t)divisor;
        high += upper + (low < (uint32_t)divisor);
    }
    *rest = (u128)high << 32 | low;
    return digit;
}

#endif
