#define _GNU_SOURCE
#include <limits.h>
#include <math.h>
#include <stdio.h>

static void put(double x)
{
    printf(isnan(x) ? " nan" : " %.12g", x);
}

int main(void)
{
    static const double values[] = {0.0, -0.0, 1e-310, 1e-160, 0.5, -3, 24.9, 25, 1000.25, 1e300, INFINITY, -INFINITY, NAN};
    for (size_t i = 0; i < sizeof values / sizeof *values; i++) {
        double x = values[i];
        printf("%g:", x);
        const double results[] = {j0(x),    j1(x),     y0(x),    y1(x),     jn(-3, x),
                                  jn(2, x), jn(40, x), yn(2, x), yn(-5, x), yn(200, x)};
        for (size_t k = 0; k < sizeof results / sizeof *results; k++)
            put(results[k]);
        printf("\n");
    }
    printf("%.6g %.6g %.6g %.6g %.6g %.6g\n", j0f(2), j1f(-2), jnf(5, 2), y0f(2), y1f(2), ynf(5, 2));
    printf("%.10g %.10g %g %g\n", jn(1000, 1000), yn(1000, 1000), jn(INT_MAX, 2), yn(INT_MAX, 2));
    printf("%g %g %g %g %d\n", drem(7, 4), significand(-48), scalb(3, 4), scalb(3, -INFINITY), isnan(scalb(3, 0.5)) != 0);
    return 0;
}
