/* Built twice: with ME=a_ and YOU=b_, and the other way round. */
#include "abi.h"
#include <errno.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>

#define JOIN(a, b) a##b
#define NAME(side, name) JOIN(side, name)
#define MY(name) NAME(ME, name)
#define YOUR(name) NAME(YOU, name)

One MY(one)(One a, Empty e, char c) { return (One){a.x + c}; }
Nested MY(nested)(Nested n) { return (Nested){{{n.inner.d[0] * 2}}}; }
Mixed MY(mixed)(int n, Mixed m, Large l) { return (Mixed){m.c + n, m.s + l.a[39]++, m.l << 1, -m.f}; }
Bits MY(bits)(Bits b, Lone l) { return (Bits){.u = b.u + l.s}; }
Fields MY(fields)(Fields f, Field g) { return (Fields){f.a + 1, f.b + g.only, -f.c, !f.d}; }
Packed MY(packed)(Packed p, Aligned a) { return (Packed){p.c + a.c, p.i + 1}; }
long double MY(quad)(float f, long double q, Quad r, __int128 i) { return f + q * r.q + (i >> 100); }
double complex MY(complex_sum)(double complex a, float complex b) { return a + b; }
signed char MY(narrow)(unsigned char u, short s, _Bool b) { return u + s + b; }
int MY(apply)(int (*f)(int), int x) { return f(x); }
int MY(table)[2000] = {[3] = 33}, *MY(middle) = &MY(table)[1000];
int (*const MY(hook))(int (*)(int), int) = MY(apply);

long double MY(variadic)(const char *kinds, ...)
{
    va_list args;
    long double sum = 0;
    for (va_start(args, kinds); *kinds; kinds++) {
        switch (*kinds) {
        case 'i': sum += va_arg(args, int); break;
        case 'l': sum += va_arg(args, long long); break;
        case 'd': sum += va_arg(args, double); break;
        case 'q': sum += va_arg(args, long double); break;
        case 'o': sum += va_arg(args, One).x; break;
        case 'n': sum += va_arg(args, Nested).inner.d[0]; break;
        case 'm': sum += va_arg(args, Mixed).l; break;
        case 'f': sum += va_arg(args, Fields).b; break;
        case 'u': sum += va_arg(args, Bits).u; break;
        }
    }
    va_end(args);
    return sum;
}

static int square(int x) { return x * x; }
static int started;
__attribute__((constructor)) static void start(void) { started = 1; }
__attribute__((destructor)) static void stop(void) { puts("stopped"); }
__attribute__((weak)) int absent(void);

/* With a negative i, the address is below the table until the constant is added. */
__attribute__((noinline)) static int far(const int *table, int i) { return table[i + 1000]; }

void MY(call_other)(void)
{
    Large large = {{[39] = 5}};
    Mixed m = YOUR(mixed)(1, (Mixed){2, 3, 1LL << 40, 1.5f}, large);
    Fields f = YOUR(fields)((Fields){6, -100, 1LL << 35, 0}, (Field){-3});
    Packed p = YOUR(packed)((Packed){1, 70000}, (Aligned){2});
    double complex z = YOUR(complex_sum)(1 + 2 * I, 3 + 4 * I);
    printf("%d %g\n", YOUR(one)((One){40}, (Empty){}, 2).x, YOUR(nested)((Nested){{{1.25}}}).inner.d[0]);
    printf("%d %d %lld %g %d\n", m.c, m.s, m.l, m.f, large.a[39]);
    printf("%x\n", YOUR(bits)((Bits){1.0f}, (Lone){-1}).u);
    printf("%u %d %lld %d\n", f.a, f.b, (long long)f.c, f.d);
    printf("%d %d %g %g %d\n", p.c, p.i, creal(z), cimag(z), YOUR(narrow)(200, -1, 1));
    printf("%g\n", (double)((YOUR(quad)(1, 0x1p-100L, (Quad){3}, (__int128)2 << 100) - 3) * 0x1p100L));
    printf("%.1f\n", (double)YOUR(variadic)("iqilidonmfu", 1, 2.5L, 3, 1LL << 33, (char)4, 5.0f, (One){6}, (Nested){{{7}}}, m, f, (Bits){.u = 8}));
    printf("%d %d %d\n", YOUR(hook)(square, 9), YOUR(middle)[-997], far(YOUR(table), -997));
    strtol("99999999999", NULL, 10);
    fprintf(stdout, "%d %d %d\n", started, !absent, errno == ERANGE);
}

#ifdef MAIN
int main(int argc, char **argv)
{
    MY(call_other)();
    YOUR(call_other)();
    return argc - 1;
}
#endif
