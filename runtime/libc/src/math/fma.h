/* x * y + z with one rounding, in 256-bit integer arithmetic. */
#ifndef MATH_FMA_H
#define MATH_FMA_H

#include "builtins/float.h"
#include <math.h>

#define IS_ORDINARY(x) ((x) != 0 && isfinite(x))

/* The value 2^exponent * high:low, where the top bit of high is worth 1. */
struct term {
    u128 high, low;
    int exponent, negative;
};

/* Shifts right, and sets the lowest bit if a bit that falls off was set. */
static void align(struct term *t, int exponent)
{
    int count = exponent - t->exponent;
    if (count >= 128) {
        t->low = shift_right_sticky(t->high, count - 128) | (t->low != 0);
        t->high = 0;
    } else {
        t->low = shift_right_sticky(t->low, count) | shift_left(t->high, 128 - count);
        t->high = shift_right(t->high, count);
    }
}

/* The operands, of format f, are finite, and only z may be zero. */
static u128 fuse(struct format f, u128 x, u128 y, u128 z, struct format to)
{
    u128 sign = sign_bit(f);
    struct unpacked a = unpack(f, x & ~sign), b = unpack(f, y & ~sign);
    struct unpacked c =
        z & ~sign ? unpack(f, z & ~sign) : (struct unpacked){0, a.exponent + b.exponent};
    struct term sum = {.exponent = a.exponent + b.exponent + 1, .negative = ((x ^ y) & sign) != 0};
    struct term other = {c.significand, 0, c.exponent, (z & sign) != 0};
    sum.low = multiply_wide(a.significand, b.significand, &sum.high);

    /* One bit of headroom takes the carry. */
    int exponent = (sum.exponent > other.exponent ? sum.exponent : other.exponent) + 1;
    align(&sum, exponent);
    align(&other, exponent);
    if (other.high > sum.high || (other.high == sum.high && other.low > sum.low)) {
        struct term larger = other;
        other = sum;
        sum = larger;
    }
    if (sum.negative == other.negative) {
        sum.low += other.low;
        sum.high += other.high + (sum.low < other.low);
    } else {
        sum.high -= other.high + (sum.low < other.low);
        sum.low -= other.low;
    }

    if (!sum.high && !sum.low)
        return 0;
    struct unpacked result =
        sum.high ? normalize(sum.high, exponent - 127) : normalize(sum.low, exponent - 255);
    if (sum.high) {
        int zeros = leading_zeros(sum.high);
        result.significand |= shift_right_sticky(sum.low, 128 - zeros);
    }
    return (sum.negative ? sign_bit(to) : 0) | pack(to, result);
}

#endif
