#include <math.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>

static unsigned bits(_Float16 x) { unsigned short b; memcpy(&b, &x, 2); return x != x ? 0x7e00 : b; }
static _Float16 of(unsigned short b) { _Float16 x; memcpy(&x, &b, 2); return x; }
static _Float16 second(int n, ...)
{
    va_list list;
    va_start(list, n);
    va_arg(list, _Float16);
    _Float16 x = va_arg(list, _Float16);
    va_end(list);
    return x;
}

static const _Float16 folded[] = {0.1f16, 65519.0, 65520, 0x1p-25, 0x1.002p-25, 1.0f16 / 3.0f16, 2049, -0.0f16, 1.00048828125000001f16, __FLT16_MAX__};
typedef _Float16 half8 __attribute__((vector_size(16)));

int main(void)
{
    for (unsigned i = 0; i < sizeof folded / sizeof *folded; i++)
        printf("%04x ", bits(folded[i]));
    unsigned hash = 0, r = 1;
#define MIX(x) (hash = (hash ^ (x)) * 16777619 + (hash >> 15))
    for (unsigned i = 0; i < 1 << 16; i += 3) {
        _Float16 a = of(i), b = of((r = r * 1664525 + 1013904223) >> 16), c = a;
        MIX(bits(a + b)), MIX(bits(a - b)), MIX(bits(a * b)), MIX(bits(a / b)), MIX(bits(-a)), MIX(bits(c += 1.5f)), MIX(bits(++c));
        MIX(a < b), MIX(a == -a), MIX(!a), MIX(!!signbit(a)), MIX(isfinite(a) ? (int)a : 7), MIX(bits((int)r >> i % 32));
        /* The midpoint of two neighbours, and what is just beyond it in each format. */
        double middle = ((double)a + of(i + 1)) / 2;
        MIX(bits((float)middle)), MIX(bits(middle * (1 + 0x1p-50))), MIX(bits(middle * (1 + 0x1p-60L)));
    }
    half8 v = {1, 2, 3}, w = v * v - v;
    printf("\n%08x %g %g %zu\n", hash, (double)second(0, 1.0f16, 2.5f16), (double)w[2], sizeof(1.0f16 + 1));
}
