// options: -msimd128
/* Each of these runs long enough to call itself, and to go on in that call with all that it had. */
#include <setjmp.h>
#include <stdarg.h>
#include <stdio.h>

#define CASE(n) case n: x = x * (2 * n + 3) + cells[(x >> n % 13) & 15]; cells[n & 15] ^= x >> n % 7; break;
#define FOUR(n) CASE((n)) CASE((n + 1)) CASE((n + 2)) CASE((n + 3))
#define CASES FOUR(0) FOUR(4) FOUR(8) FOUR(12) FOUR(16) FOUR(20) FOUR(24) FOUR(28) FOUR(32)
#define RUN(otherwise) for (unsigned i = 0; i < rounds; i++) switch ((x >> 9) % 37) { CASES default: x += i; otherwise; }
#define CLEAR for (int i = 0; i < 16; i++) cells[i] = i
#define APART __attribute__((noinline)) static

static volatile unsigned rounds = 6000;
static jmp_buf caught;

APART unsigned scribble(unsigned x)
{
    volatile unsigned junk[64];
    for (int i = 0; i < 64; i++)
        junk[i] = x + i;
    return junk[x & 63];
}

APART unsigned leaf(unsigned x)
{
    unsigned cells[16];
    CLEAR;
    RUN();
    return x;
}

APART unsigned aligned_leaf(unsigned x)
{
    _Alignas(256) unsigned cells[16];
    CLEAR;
    RUN();
    return x;
}

/* Moves the stack pointer by that many bytes first. */
APART unsigned shifted(unsigned bytes)
{
    volatile char space[bytes];
    space[0] = 1;
    unsigned x = aligned_leaf(space[0]);
    return x + space[0];
}

APART unsigned large(unsigned x)
{
    unsigned cells[2000];
    CLEAR;
    RUN(x ^= scribble(x));
    return x;
}

APART unsigned allocating(unsigned x)
{
    unsigned *cells = __builtin_alloca(rounds / 10);
    CLEAR;
    RUN({ unsigned *moved = __builtin_alloca(64); __builtin_memcpy(moved, cells, 64); cells = moved; });
    return x;
}

APART double variadic(unsigned x, ...)
{
    typedef unsigned four __attribute__((vector_size(16)));
    unsigned cells[16];
    four lanes = {1, 2, 3, x};
    unsigned long long wide = x;
    double sum = 0;
    va_list list;
    va_start(list, x);
    CLEAR;
    RUN({ lanes += lanes >> 3; wide = wide * 77 + x; sum += x & 7; });
    sum += va_arg(list, double) + lanes[0] % 100 + lanes[3] % 100 + wide % 1000;
    va_end(list);
    return sum;
}

APART void throw(unsigned x)
{
    longjmp(caught, x % 1000 + 1);
}

APART void throwing(unsigned x)
{
    unsigned cells[16];
    CLEAR;
    RUN(if (i > 5000) throw(x));
}

APART unsigned catching(unsigned x)
{
    static unsigned cells[16], saved, throws;
    saved = x;
    setjmp(caught);
    x = saved;
    RUN(if (i > 1100 && throws++ < 3) { saved = x; throwing(x); });
    return x;
}

int main(void)
{
    printf("%u %u %u\n", leaf(1), large(2), allocating(3));
    for (unsigned bytes = 16; bytes <= 256; bytes += 80)
        printf("%u\n", shifted(bytes));
    printf("%g %u\n", variadic(4, 0.5), catching(5));
}
