/* Zeros, infinities, NaNs and exact results, which must agree in all three types. */
#include <math.h>
#include <stdio.h>

static const double points[] = {0,    -0.0, 0.5, -0.5,     1,         -1, 2,
                                -2.5, 3,    -3,  INFINITY, -INFINITY, NAN};

enum { POINTS = sizeof points / sizeof *points };

static int agree(double a, double b)
{
    if (isnan(a) || isnan(b))
        return isnan(a) && isnan(b);
    return !signbit(a) == !signbit(b) && (a == b || fabs(a - b) < 1e-6 * fabs(a));
}

static void show(float f, double d, long double l)
{
    printf(" %.6g%s", isnan(d) ? NAN : d, agree(d, f) && agree(d, l) ? "" : "(differs)");
}

#define UNARY(name)                                              \
    do {                                                         \
        printf(#name);                                           \
        for (const double *x = points; x < points + POINTS; x++) \
            show(name##f(*x), name(*x), name##l(*x));            \
        putchar('\n');                                           \
    } while (0)

static void binary(const char *name, float (*f)(float, float), double (*d)(double, double),
                   long double (*l)(long double, long double))
{
    for (const double *x = points; x < points + POINTS; x++) {
        printf("%s %g:", name, *x);
        for (const double *y = points; y < points + POINTS; y++)
            show(f(*x, *y), d(*x, *y), l(*x, *y));
        putchar('\n');
    }
}

#define BINARY(name) binary(#name, name##f, name, name##l)

int main(void)
{
    UNARY(exp);
    UNARY(exp2);
    UNARY(expm1);
    UNARY(log);
    UNARY(log2);
    UNARY(log10);
    UNARY(log1p);
    UNARY(logb);
    UNARY(sin);
    UNARY(cos);
    UNARY(tan);
    UNARY(asin);
    UNARY(acos);
    UNARY(atan);
    UNARY(sinh);
    UNARY(cosh);
    UNARY(tanh);
    UNARY(asinh);
    UNARY(acosh);
    UNARY(atanh);
    UNARY(sqrt);
    UNARY(cbrt);
    UNARY(erf);
    UNARY(erfc);
    UNARY(tgamma);
    UNARY(lgamma);
    UNARY(floor);
    UNARY(ceil);
    UNARY(trunc);
    UNARY(round);
    UNARY(rint);
    BINARY(pow);
    BINARY(atan2);
    BINARY(hypot);
    BINARY(fmod);
    BINARY(remainder);
    BINARY(fdim);

    volatile double ten = 10, tiny = 0x1p-1074, zero = 0;
    int exponent, quotient;
    double whole, fraction = frexp(tiny, &exponent), rest = remquo(-ten, 3.5, &quotient);
    printf("%.17g %.17g %.17g %.17g %.17g\n", pow(ten, 22), log10(ten * 100), tgamma(ten),
           cbrt(ten * 100), exp2(ten));
    printf("%g %d %d %a %a %g %d\n", fraction, exponent, ilogb(tiny), ldexp(tiny, 2097),
           ldexp(ten, -1076), rest, quotient);
    printf("%a %a %g %g %g\n", nextafter(zero, -1), nextafterf(ten, 0), modf(-ten, &whole),
           fmax(NAN, ten), fmin(ten, 1));
    printf("%ld %lld %g %g %g\n", lround(-ten / 4), llrint(ten / 4),
           round(0.49999999999999994 + zero), exp(71 * ten), pow(-ten, -401));
    return 0;
}
