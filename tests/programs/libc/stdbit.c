// options: -std=c23
#include <stdbit.h>
#include <stdio.h>

#define SHOW(x)                                                                                    \
    printf("%llx: %u %u %u %u, %u %u %u %u, %u %u %d %u %llx %llx\n", (unsigned long long)(x),     \
           stdc_leading_zeros(x), stdc_leading_ones(x), stdc_trailing_zeros(x),                    \
           stdc_trailing_ones(x), stdc_first_leading_zero(x), stdc_first_leading_one(x),           \
           stdc_first_trailing_zero(x), stdc_first_trailing_one(x), stdc_count_zeros(x),           \
           stdc_count_ones(x), stdc_has_single_bit(x), stdc_bit_width(x),                          \
           (unsigned long long)stdc_bit_floor(x), (unsigned long long)stdc_bit_ceil(x))

static_assert(__STDC_ENDIAN_NATIVE__ == __STDC_ENDIAN_LITTLE__);
static_assert(_Generic(stdc_bit_ceil(1ul), unsigned long: 1, default: 0));
static_assert(_Generic(stdc_bit_floor((uint8_t)1), unsigned char: 1, default: 0));

int main(void)
{
    static const unsigned char bytes[] = {0, 1, 2, 0x13, 0x80, 0xe7, 0xff};
    for (size_t i = 0; i < sizeof bytes; i++)
        SHOW(bytes[i]);
    SHOW((unsigned short)0x0ff0);
    SHOW(0x7fffffffu);
    SHOW(0ul);
    SHOW(0x100000001ull);
    SHOW(~0ull);

    unsigned once = 4;
    unsigned (*count)(unsigned long) = stdc_count_ones_ul;
    printf("%u", stdc_bit_floor(once++));
    printf(" %u %u\n", once, count(0xf1));
    return 0;
}
