/* Natural numbers of any size, in storage that the caller provides and makes large enough. */
#ifndef NUMBER_NATURAL_H
#define NUMBER_NATURAL_H

#include "builtins/wide.h"

/* The limbs are least significant first, and the last is not zero. */
struct natural {
    uint32_t *limbs;
    int count;
};

/* n = n * factor + addend. */
static inline void multiply_add(struct natural *n, uint32_t factor, uint32_t addend)
{
    uint64_t carry = addend;
    for (int i = 0; i < n->count; i++, carry >>= 32)
        n->limbs[i] = carry += (uint64_t)n->limbs[i] * factor;
    if (carry)
        n->limbs[n->count++] = carry;
}

static inline int bit_length(const struct natural *n)
{
    return 32 * n->count - __builtin_clz(n->limbs[n->count - 1]);
}

static inline void scale_by_two(struct natural *n, int exponent)
{
    int whole = exponent / 32;
    multiply_add(n, 1u << exponent % 32, 0);
    for (int i = n->count; i--;)
        n->limbs[i + whole] = n->limbs[i];
    for (int i = 0; i < whole; i++)
        n->limbs[i] = 0;
    n->count += whole;
}

static inline void scale_by_five(struct natural *n, int exponent)
{
    while (exponent) {
        uint32_t factor = 1;
        for (int i = 0; i < 13 && exponent; i++, exponent--)
            factor *= 5;
        multiply_add(n, factor, 0);
    }
}

/* Divides by schoolbook long division and sets the lowest bit of the quotient if anything remains.
 * The divisor's last limb must have its top bit set, and the quotient must fit. The dividend is
 * overwritten, up to one limb past its end. */
static inline u128 divide_sticky(struct natural *dividend, const struct natural *divisor)
{
    const uint32_t *d = divisor->limbs;
    int size = divisor->count;
    u128 quotient = 0;
    dividend->limbs[dividend->count] = 0;
    for (int position = dividend->count - size; position >= 0; position--) {
        uint32_t *window = dividend->limbs + position;
        uint64_t digit = ((uint64_t)window[size] << 32 | window[size - 1]) / d[size - 1];
        if (digit > UINT32_MAX)
            digit = UINT32_MAX;

        uint64_t borrow = 0;
        for (int i = 0; i < size; i++) {
            borrow += digit * d[i];
            uint32_t taken = borrow;
            borrow = (borrow >> 32) + (window[i] < taken);
            window[i] -= taken;
        }
        for (int64_t top = window[size] - borrow; top < 0; digit--) {
            uint64_t carry = 0;
            for (int i = 0; i < size; i++, carry >>= 32)
                window[i] = carry += (uint64_t)window[i] + d[i];
            top += carry;
        }
        quotient = quotient << 32 | digit;
    }
    for (int i = 0; i < size; i++)
        quotient |= dividend->limbs[i] != 0;
    return quotient;
}

#endif
