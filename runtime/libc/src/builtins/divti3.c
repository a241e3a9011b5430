#include "builtins/wide.h"

static u128 divide(u128 dividend, u128 divisor, u128 *remainder)
{
    if (divisor > dividend) {
        *remainder = dividend;
        return 0;
    }
    /* Division by zero traps here, as it does for the narrower types. */
    if (!high_of(dividend) || !divisor) {
        uint64_t quotient = (uint64_t)dividend / (uint64_t)divisor;
        *remainder = (uint64_t)dividend - quotient * (uint64_t)divisor;
        return quotient;
    }

    int shift = leading_zeros(divisor);
    u128 rest = shift_right(dividend >> 1, 127 - shift), quotient = 0;
    dividend = shift_left(dividend, shift);
    divisor = shift_left(divisor, shift);
    for (int i = 0; i < 4; i++, dividend <<= 32)
        quotient = quotient << 32 | divide_step(&rest, dividend >> 96, divisor);
    *remainder = shift_right(rest, shift);
    return quotient;
}

static inline u128 magnitude(i128 x)
{
    return x < 0 ? -(u128)x : (u128)x;
}

u128 __udivti3(u128 a, u128 b)
{
    u128 remainder;
    return divide(a, b, &remainder);
}

u128 __umodti3(u128 a, u128 b)
{
    u128 remainder;
    divide(a, b, &remainder);
    return remainder;
}

i128 __divti3(i128 a, i128 b)
{
    u128 quotient = __udivti3(magnitude(a), magnitude(b));
    return (a ^ b) < 0 ? -quotient : quotient;
}

i128 __modti3(i128 a, i128 b)
{
    u128 remainder = __umodti3(magnitude(a), magnitude(b));
    return a < 0 ? -remainder : remainder;
}
