/* Where the parsers of numbers stop, and when they report a range error. */
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>

static void integer(const char *text, int base)
{
    char *end;
    errno = 0;
    long long value = strtoll(text, &end, base);
    printf("'%s' base %d: %lld +%td%s", text, base, value, end - text,
           errno == ERANGE ? " range" : "");
    errno = 0;
    unsigned long long positive = strtoull(text, NULL, base);
    printf(", %llu%s\n", positive, errno == ERANGE ? " range" : "");
}

static void floating(const char *text)
{
    char *end;
    errno = 0;
    double value = strtod(text, &end);
    printf("'%s': %a +%td%s\n", text, value, end - text, errno == ERANGE ? " range" : "");
}

int main(void)
{
    const char *const integers[] = {"",
                                    " -",
                                    "\t+12x",
                                    "0x",
                                    "0x1G",
                                    "077",
                                    "08",
                                    "-1",
                                    "9223372036854775807",
                                    "9223372036854775808",
                                    "-9223372036854775808",
                                    "-9223372036854775809",
                                    "18446744073709551616"};
    for (size_t i = 0; i < sizeof integers / sizeof *integers; i++)
        integer(integers[i], 0);
    integer("zZ", 36);
    integer("102", 2);

    const char *const floats[] = {".",
                                  "-.e1",
                                  "1e",
                                  "1e+",
                                  "1.e1.",
                                  "-0",
                                  "0x",
                                  "0x.8",
                                  "0x1p",
                                  "0X1P-1074",
                                  "infin",
                                  "-Infinity",
                                  "nan(",
                                  "nan(_)x",
                                  "1e309",
                                  "1e-400",
                                  "1e-310",
                                  "0e99999999999999999999",
                                  "1e-99999999999999999999",
                                  "000.00012300e4",
                                  "1.7976931348623158e308",
                                  "2.4703282292062328e-324",
                                  "9007199254740993"};
    for (size_t i = 0; i < sizeof floats / sizeof *floats; i++)
        floating(floats[i]);
    printf("%d %lld %g %d %d\n", atoi(" -17a"), atoll("5000000000"), atof("1e3"), div(-7, 2).rem,
           abs(-3));

    srand48(1);
    long first = lrand48(), second = mrand48();
    printf("%ld %ld %.15f\n", first, second, drand48());
    return 0;
}
