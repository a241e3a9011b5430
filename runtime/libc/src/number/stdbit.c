#include <stdbit.h>

#define WIDTH(x) (8 * sizeof x)
#define INVERSE(x) ((__typeof__(x))~x)

static inline unsigned width_of(unsigned long long x)
{
    return x ? 64 - __builtin_clzll(x) : 0;
}

/* The place of the lowest one, counted from 1, or 0 if there is none. */
static inline unsigned lowest_place(unsigned long long x)
{
    return x ? __builtin_ctzll(x) + 1 : 0;
}

#define DEFINE(result, name, type, value) \
    result stdc_##name(type x)            \
    {                                     \
        return value;                     \
    }

#define DEFINE_ALL(type, suffix)                                                           \
    DEFINE(unsigned, leading_zeros_##suffix, type, WIDTH(x) - width_of(x))                 \
    DEFINE(unsigned, leading_ones_##suffix, type, WIDTH(x) - width_of(INVERSE(x)))         \
    DEFINE(unsigned, trailing_zeros_##suffix, type, x ? lowest_place(x) - 1 : WIDTH(x))    \
    DEFINE(unsigned, trailing_ones_##suffix, type,                                         \
           INVERSE(x) ? lowest_place(INVERSE(x)) - 1 : WIDTH(x))                           \
    DEFINE(unsigned, first_leading_zero_##suffix, type,                                    \
           INVERSE(x) ? WIDTH(x) - width_of(INVERSE(x)) + 1 : 0)                           \
    DEFINE(unsigned, first_leading_one_##suffix, type, x ? WIDTH(x) - width_of(x) + 1 : 0) \
    DEFINE(unsigned, first_trailing_zero_##suffix, type, lowest_place(INVERSE(x)))         \
    DEFINE(unsigned, first_trailing_one_##suffix, type, lowest_place(x))                   \
    DEFINE(unsigned, count_zeros_##suffix, type, WIDTH(x) - __builtin_popcountll(x))       \
    DEFINE(unsigned, count_ones_##suffix, type, __builtin_popcountll(x))                   \
    DEFINE(_Bool, has_single_bit_##suffix, type, __builtin_popcountll(x) == 1)             \
    DEFINE(unsigned, bit_width_##suffix, type, width_of(x))                                \
    DEFINE(type, bit_floor_##suffix, type, x ? 1ULL << (width_of(x) - 1) : 0)              \
    DEFINE(type, bit_ceil_##suffix, type, x > 1 ? 2ULL << (width_of(x - 1) - 1) : 1)

DEFINE_ALL(unsigned char, uc)
DEFINE_ALL(unsigned short, us)
DEFINE_ALL(unsigned, ui)
DEFINE_ALL(unsigned long, ul)
DEFINE_ALL(unsigned long long, ull)
