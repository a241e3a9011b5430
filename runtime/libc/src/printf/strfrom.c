/* One floating number as text. The formats are constants, so that printf stays small. */
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>

/* Reads a format such as "%.3e". Returns its letter, or 0 if it has another form. */
static int parse(const char *format, int *precision)
{
    *precision = -1;
    if (*format++ != '%')
        return 0;
    if (*format == '.')
        for (*precision = 0; *++format >= '0' && *format <= '9' && *precision < 100000000;)
            *precision = *precision * 10 + (*format - '0');
    return *format && !format[1] ? *format : 0;
}

#define CASE(modifier, letter, name)                                   \
    case letter:                                                       \
        return snprintf(text, size, "%.*" modifier name, precision, x)

#define PRINT(modifier)                  \
    int precision;                       \
    switch (parse(format, &precision)) { \
        CASE(modifier, 'a', "a");        \
        CASE(modifier, 'A', "A");        \
        CASE(modifier, 'e', "e");        \
        CASE(modifier, 'E', "E");        \
        CASE(modifier, 'f', "f");        \
        CASE(modifier, 'F', "F");        \
        CASE(modifier, 'g', "g");        \
        CASE(modifier, 'G', "G");        \
    }                                    \
    errno = EINVAL;                      \
    return -1

int strfromd(char *restrict text, size_t size, const char *restrict format, double x)
{
    PRINT("");
}

int strfroml(char *restrict text, size_t size, const char *restrict format, long double x)
{
    PRINT("L");
}

int strfromf(char *restrict text, size_t size, const char *restrict format, float x)
{
    return strfromd(text, size, format, x);
}
