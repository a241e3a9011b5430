/* Flags and edge cases of the floating conversions. */
#include <float.h>
#include <math.h>
#include <stdio.h>

int main(void)
{
    const char *const formats[] = {"%f",  "%.0f", "%#.0f", "%+012.3f", "%-10.1f",
                                   "%e",  "%.0E", "%g",    "%#g",      "%.17g",
                                   "% G", "%a",   "%.1a",  "%#.0A",    "%012a"};
    const double values[] = {0,        -0.0, 0.5,  2.5,       9.9999996, 0.00009999996,
                             123456.7, 1e-5, 1e15, -INFINITY, NAN};
    for (size_t i = 0; i < sizeof formats / sizeof *formats; i++) {
        printf("%-9s", formats[i]);
        for (size_t j = 0; j < sizeof values / sizeof *values; j++) {
            putchar('|');
            printf(formats[i], values[j]);
        }
        puts("|");
    }
    printf("%f\n%.60e\n%a %g\n", DBL_MAX, DBL_TRUE_MIN, DBL_TRUE_MIN, DBL_MIN);
    printf("%.30Lf %Lg %Le\n", 0x1.23456789abcdep-3L, 0x1p16000L, -0x1p-16400L);
    printf("%3$d %2$.1Lf %1$.2f\n", 1.0, 2.0L, 3);
    return 0;
}
