#include <stdio.h>
#include <tgmath.h>

static void show(double complex z)
{
    printf(" (%.9g %.9g)", isnan(creal(z)) ? NAN : creal(z), isnan(cimag(z)) ? NAN : cimag(z));
}

int main(void)
{
    const double complex points[] = {CMPLX(0.5, 0.25),  CMPLX(-2, 0.0),     CMPLX(-2, -0.0),
                                     CMPLX(-0.0, 3),    CMPLX(1e-9, -1),    CMPLX(0.0, -0.0),
                                     CMPLX(-30, 1e200), CMPLX(INFINITY, 1), CMPLX(-INFINITY, -0.0),
                                     CMPLX(NAN, NAN)};

    const struct {
        const char *name;
        double complex (*call)(double complex);
    } functions[] = {
        {"exp", cexp},     {"log", clog},     {"sqrt", csqrt},   {"sin", csin},
        {"cos", ccos},     {"tan", ctan},     {"sinh", csinh},   {"cosh", ccosh},
        {"tanh", ctanh},   {"asin", casin},   {"acos", cacos},   {"atan", catan},
        {"asinh", casinh}, {"acosh", cacosh}, {"atanh", catanh}, {"proj", cproj},
    };

    for (size_t i = 0; i < sizeof functions / sizeof *functions; i++) {
        printf("%s", functions[i].name);
        for (size_t j = 0; j < sizeof points / sizeof *points; j++)
            show(functions[i].call(points[j]));
        putchar('\n');
    }

    volatile double complex a = 3 + 4 * I, huge = CMPLX(1e300, 1e300),
                            infinite = CMPLX(INFINITY, NAN), zero = 0;
    show(a * a);
    show(1 / a);
    show(huge / (2 * huge));
    show(infinite * a);
    show(a / zero);
    show(a / infinite);
    show(pow(a, 0.5 * I));
    show(sqrt((float complex)a));
    show(log((long double complex)a) / a);
    printf("\n%g %g %d %d %d\n", fabs(a), carg(conj(a)), sizeof sin(1.0f) == sizeof(float),
           sizeof pow(1.0f, 2) == sizeof(double), sizeof fabs(1.0L * I) == sizeof(long double));
    return 0;
}
