/* x * y + z with one rounding, in 256-bit integer arithmetic. */
#include "builtins/float.h"
#include <math.h>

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

/* The operands are finite and not zero. */
static u128 fuse(struct format f, u128 x, u128 y, u128 z)
{
    u128 sign = sign_bit(f);
    struct unpacked a = unpack(f, x & ~sign), b = unpack(f, y & ~sign), c = unpack(f, z & ~sign);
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
    return (sum.negative ? sign : 0) | pack(f, result);
}

/* Unless all are ordinary, the product is exact, or is the result, or does not matter. */
#define IS_ORDINARY(x) ((x) != 0 && isfinite(x))
#define UNFUSED(x, y, z) (!IS_ORDINARY(x) || !IS_ORDINARY(y) ? x * y + z : z == 0 ? x * y : z)
#define ALL_ORDINARY(x, y, z) (IS_ORDINARY(x) && IS_ORDINARY(y) && IS_ORDINARY(z))

float fmaf(float x, float y, float z)
{
    if (!ALL_ORDINARY(x, y, z))
        return UNFUSED(x, y, z);
    return float_of(fuse(BINARY32, bits_of_float(x), bits_of_float(y), bits_of_float(z)));
}

double fma(double x, double y, double z)
{
    if (!ALL_ORDINARY(x, y, z))
        return UNFUSED(x, y, z);
    return double_of(fuse(BINARY64, bits_of_double(x), bits_of_double(y), bits_of_double(z)));
}

long double fmal(long double x, long double y, long double z)
{
    if (!ALL_ORDINARY(x, y, z))
        return UNFUSED(x, y, z);
    return quad_of(fuse(BINARY128, bits_of_quad(x), bits_of_quad(y), bits_of_quad(z)));
}
