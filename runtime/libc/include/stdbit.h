#ifndef _STDBIT_H
#define _STDBIT_H

#include <bits/base.h>
#include <stdint.h>

#define __STDC_VERSION_STDBIT_H__ 202311L

#define __STDC_ENDIAN_LITTLE__ 1234
#define __STDC_ENDIAN_BIG__ 4321
#define __STDC_ENDIAN_NATIVE__ __STDC_ENDIAN_LITTLE__

#define __STDBIT_DECLARE(__type, __suffix)                \
    unsigned stdc_leading_zeros_##__suffix(__type);       \
    unsigned stdc_leading_ones_##__suffix(__type);        \
    unsigned stdc_trailing_zeros_##__suffix(__type);      \
    unsigned stdc_trailing_ones_##__suffix(__type);       \
    unsigned stdc_first_leading_zero_##__suffix(__type);  \
    unsigned stdc_first_leading_one_##__suffix(__type);   \
    unsigned stdc_first_trailing_zero_##__suffix(__type); \
    unsigned stdc_first_trailing_one_##__suffix(__type);  \
    unsigned stdc_count_zeros_##__suffix(__type);         \
    unsigned stdc_count_ones_##__suffix(__type);          \
    _Bool stdc_has_single_bit_##__suffix(__type);         \
    unsigned stdc_bit_width_##__suffix(__type);           \
    __type stdc_bit_floor_##__suffix(__type);             \
    __type stdc_bit_ceil_##__suffix(__type);

__STDBIT_DECLARE(unsigned char, uc)
__STDBIT_DECLARE(unsigned short, us)
__STDBIT_DECLARE(unsigned, ui)
__STDBIT_DECLARE(unsigned long, ul)
__STDBIT_DECLARE(unsigned long long, ull)

/* The choice is by size, so that it suits a bit-precise type as wide as a standard one. */
#define __stdbit(name, x)            \
    _Generic((char (*)[sizeof(x)])0, \
        char (*)[1]: name##_uc,      \
        char (*)[2]: name##_us,      \
        char (*)[4]: name##_ui,      \
        char (*)[8]: name##_ull)(x)

#define stdc_leading_zeros(x) __stdbit(stdc_leading_zeros, x)
#define stdc_leading_ones(x) __stdbit(stdc_leading_ones, x)
#define stdc_trailing_zeros(x) __stdbit(stdc_trailing_zeros, x)
#define stdc_trailing_ones(x) __stdbit(stdc_trailing_ones, x)
#define stdc_first_leading_zero(x) __stdbit(stdc_first_leading_zero, x)
#define stdc_first_leading_one(x) __stdbit(stdc_first_leading_one, x)
#define stdc_first_trailing_zero(x) __stdbit(stdc_first_trailing_zero, x)
#define stdc_first_trailing_one(x) __stdbit(stdc_first_trailing_one, x)
#define stdc_count_zeros(x) __stdbit(stdc_count_zeros, x)
#define stdc_count_ones(x) __stdbit(stdc_count_ones, x)
#define stdc_has_single_bit(x) __stdbit(stdc_has_single_bit, x)
#define stdc_bit_width(x) __stdbit(stdc_bit_width, x)
#define stdc_bit_floor(x) ((__typeof_unqual__(x))__stdbit(stdc_bit_floor, x))
#define stdc_bit_ceil(x) ((__typeof_unqual__(x))__stdbit(stdc_bit_ceil, x))

#endif
