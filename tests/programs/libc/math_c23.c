// options: -std=c23
#include <fenv.h>
#include <float.h>
#include <limits.h>
#include <stdio.h>
#include <tgmath.h>

static void put(long double x)
{
    if (isnan(x))
        printf(" nan");
    else
        printf(" %.6Lg", x);
}

/* Prints a line for double, and says so if float or long double disagree. */
#define TABLE(call, ...)                                                                     \
    do {                                                                                     \
        const double values[] = {__VA_ARGS__};                                               \
        printf("%s:", #call);                                                                \
        for (size_t i = 0; i < sizeof values / sizeof *values; i++) {                        \
            long double results[3];                                                          \
            { float x = values[i]; results[0] = call; }                                      \
            { double x = values[i]; results[1] = call; }                                     \
            { long double x = values[i]; results[2] = call; }                                \
            put(results[1]);                                                                 \
            if (!is_same(results[0], results[1]) || !is_same(results[2], results[1]))        \
                printf("(differs)");                                                         \
        }                                                                                    \
        printf("\n");                                                                        \
    } while (0)

static bool is_same(float a, float b)
{
    return isnan(a) ? isnan(b) : a == b && !signbit(a) == !signbit(b);
}

#define EDGES 0.0, -0.0, 1, -1, INFINITY, -INFINITY, NAN

static void transcendental(void)
{
    TABLE(sinpi(x), EDGES, 0.5, 1.5, -2, 0x1p100);
    TABLE(cospi(x), EDGES, 0.5, -1.5, 2, 0x1p100);
    TABLE(tanpi(x), EDGES, 0.5, 1.5, -0.5, 0.25, 2, -2);
    TABLE(asinpi(x), EDGES, 2);
    TABLE(acospi(x), EDGES, 2);
    TABLE(atanpi(x), EDGES);
    TABLE(atan2pi(x, -0.0f), EDGES);
    TABLE(atan2pi(x, -INFINITY), EDGES);
    TABLE(atan2pi(-0.0f, x), EDGES);
    TABLE(exp2m1(x), EDGES, 10);
    TABLE(exp10m1(x), EDGES, 3);
    TABLE(logp1(x), EDGES, -2);
    TABLE(log2p1(x), EDGES, 7, -2);
    TABLE(log10p1(x), EDGES, 99, -2);
    TABLE(rsqrt(x), EDGES, 16);
    TABLE(pown(x, 0), EDGES);
    TABLE(pown(x, -3), EDGES, -2);
    TABLE(pown(x, 2), EDGES, -3);
    TABLE(pown(x, LLONG_MAX), EDGES, -2);
    TABLE(pown(x, LLONG_MIN), EDGES, -2);
    TABLE(rootn(x, 0), EDGES);
    TABLE(rootn(x, 3), EDGES, -27);
    TABLE(rootn(x, -2), EDGES, 4);
    TABLE(compoundn(x, 0), EDGES, -2);
    TABLE(compoundn(x, 3), EDGES, 0.5);
    TABLE(compoundn(x, -1), EDGES);
    TABLE(powr(x, 0.0f), EDGES);
    TABLE(powr(x, -1.0f), EDGES, 4);
    TABLE(powr(1.0f, x), EDGES);
}

static void exact(void)
{
    TABLE(fmaximum(x, -0.0f), EDGES);
    TABLE(fminimum(x, 0.0f), EDGES);
    TABLE(fmaximum_num(0.0f, x), EDGES);
    TABLE(fminimum_num(x, NAN), EDGES);
    TABLE(fmaximum_mag(x, -1.0f), EDGES);
    TABLE(fminimum_mag(x, 1.0f), EDGES);
    TABLE(fmaximum_mag_num(-1.0f, x), EDGES);
    TABLE(fminimum_mag_num(1.0f, x), EDGES);
    for (int direction = FP_INT_UPWARD; direction <= FP_INT_TONEAREST; direction++)
        TABLE(fromfp(x, direction, 4), 2.5, -2.5, 7.25, -8.5, -0.25, INFINITY);
    TABLE(ufromfpx(x, FP_INT_TONEAREST, 4), 15, 16, -1, NAN);
    TABLE(fromfpx(x, FP_INT_UPWARD, 0), 0);
    TABLE(ufromfp(x, FP_INT_UPWARD, UINT_MAX), 0x1p100);
    TABLE(llogb(x), 0.1, 1024);
    TABLE(iszero(x) + 2 * issubnormal(x) + 4 * iseqsig(x, 1) + 8 * issignaling(x) + 16 * iscanonical(x),
          EDGES);

    printf("%a %a %a %a %d\n", nextup(1.0f), nextdown(1.0), nextup(-INFINITY), nextup(-DBL_TRUE_MIN),
           nextdown(0.0L) == -LDBL_TRUE_MIN);
    union {
        unsigned long long bits;
        double value;
    } signaling = {0x7ff0000000000001};
    double quiet;
    int failed = canonicalize(&quiet, &signaling.value);
    printf("%d %d %d %d\n", issignaling(signaling.value), failed, issignaling(quiet), issubnormal(FLT_TRUE_MIN));

    /* Each would differ if it were first rounded to the type of its operands. */
    printf("%a %a %a\n", fadd(1 + 0x1p-24, 0x1p-80), fsub(1 + 0x3p-24, 0x1p-80), dadd(1 + 0x1p-53L, 0x1p-200L));
    put(fadd(-0.0, -0.0));
    put(fsub(1.0, 1.0));
    put(fmul(-0.0, 2.0));
    put(fmul(-1e-300, 1e-300));
    put(dmul(LDBL_MAX, 2));
    put(ffma(LDBL_MAX, LDBL_MAX, -INFINITY));
    put(fdiv(1.0, 0.0));
    put(dsqrt(-1));
    printf("\n");
}

static_assert(_Generic(sinpi(1), double: 1) && _Generic(pown(1.0f, 2LL), float: 1) && _Generic(fadd(1, 1.0L), float: 1));
static_assert(__STDC_VERSION_MATH_H__ == 202311L && DBL_NORM_MAX == DBL_MAX);

int main(void)
{
    transcendental();
    exact();
    femode_t modes;
    return fegetmode(&modes) || fesetmode(&modes) || fesetmode(FE_DFL_MODE) || fesetexcept(0);
}
