// options: -std=c23
#include <limits.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>

#define IS(x, T) _Generic((x), T: 1, default: 0)
typedef unsigned __int128 u128;

static_assert(BITINT_MAXWIDTH == 128 && sizeof(_BitInt(17)) == 4 && alignof(_BitInt(65)) == 8);
static_assert(IS(0wb, _BitInt(2)) && IS(-4wb, _BitInt(4)) && IS(0uwb, unsigned _BitInt(1)) && IS(255WBU, unsigned _BitInt(8)));
static_assert(IS(0x10000000000000000wb, _BitInt(66)) && !IS(127wb, signed char) && !IS(0x7fffffffwb, int));
static_assert(IS(1wb + 7wb, _BitInt(4)) && IS(7wb + 8uwb, unsigned _BitInt(4)) && IS(7wb + 'a', int) && IS(~3wb, _BitInt(3)));
static_assert(IS(0xffffffffuwb + 1, unsigned) && IS(0x7fffffffwb + 1L, long) && IS(0xffffffffwb + 1u, _BitInt(33)));
static_assert(IS(1wb << 1LL, _BitInt(2)) && IS(1wb + 1.0f, float) && 7uwb + 2uwb == 1 && (_BitInt(70))-1uwb == 1);
#if 5wb + 3uwb != 8
#error
#endif

static unsigned long long hash;
static void mix(u128 x) { hash = (hash ^ (unsigned long long)x ^ (unsigned long long)(x >> 64) * 31) * 0x100000001b3 + (hash >> 29); }

static volatile u128 seed = 1;
static u128 next(void) { return seed = seed * (((u128)0x2360ed051fc65da4 << 64) + 0x4385df649fccf645) + 1, seed >> 64 | seed << 64; }

#define TEST(N) \
    static _BitInt(N) last##N(int n, ...) { \
        va_list list; \
        va_start(list, n); \
        _BitInt(N) x = 0; \
        while (n--) x = va_arg(list, _BitInt(N)); \
        va_end(list); \
        return x; \
    } \
    static void test##N(void) { \
        static const unsigned _BitInt(N) folded[] = {-1, ~0uwb, (unsigned _BitInt(N))-3 * (unsigned _BitInt(N))-5 >> 1}; \
        hash = 0; \
        for (int i = 0; i < 300; i++) { \
            unsigned _BitInt(N) a = next(), b = next() >> i % 128, c[2] = {a, b}; \
            _BitInt(N) s = a, t = b, r; \
            mix(a + b), mix(a - b), mix(a * b), mix(-a), mix(~a), mix(a << i % N), mix(a >> i % N), mix(s >> i % N), mix(~s); \
            mix(a < b), mix(s < t), mix(s < a), mix(s < 1u), mix(!t), mix((_BitInt(9))a), mix((unsigned _BitInt(77))s); \
            if (b && t != -1) mix(a / b), mix(a % b), mix(s / t), mix(s % t); \
            mix(c[i & 1]++), mix(--c[0]), mix(c[1] *= 12345), mix(c[0] += b), mix(c[1] <<= 1), mix(c[0] ^= -1LL); \
            mix((double)s > (float)t), mix((_BitInt(N))(i % 2 - 1.0)), mix(last##N(2, s, t)), mix(folded[i % 3]); \
            mix(__builtin_add_overflow(s, t, &r)), mix(r), mix(__builtin_mul_overflow(a, b, c)), mix(*c); \
            switch (t) { case -1: mix(5); break; case 1: mix(6); } \
        } \
        unsigned _BitInt(N) filled; \
        memset(&filled, 0xff, sizeof filled); \
        printf("%d: %016llx %d\n", N, hash, filled == folded[0]); \
    }
#define WIDTHS(X) X(2) X(7) X(8) X(13) X(24) X(32) X(33) X(63) X(64) X(65) X(100) X(128)
WIDTHS(TEST)

int main(void)
{
#define RUN(N) test##N();
    WIDTHS(RUN)
    struct { unsigned _BitInt(12) a : 5; _BitInt(40) b : 35; _BitInt(3) c; } s = {33uwb - 2, -2, 3};
    static const struct fields { char c : 3; _BitInt(100) a : 90; u128 b : 127; __int128 d : 65; } __attribute__((packed))
        fixed = {1, -0x123456789abcdef012345wb, -1, 1};
    struct fields w = fixed;
    hash = 0;
    for (int i = 0; i < 50; i++)
        mix(w.a), mix(w.b), mix(w.d), mix(w.a = next()), mix(w.b += next()), mix(w.d -= next()), mix(w.c);
    printf("%016llx %zu\n", hash, sizeof w);
    s.a += 3, s.b *= 3;
    printf("%d %lld %d %d %zu\n", (int)s.a, (long long)s.b, IS(+s.a, unsigned _BitInt(12)), "abcd"[s.c], sizeof s);
}
