/* The strtol family, under the names that the file's dialect gives it. The file first defines
 * BINARY_PREFIX to say whether a number may begin with "0b". */
#include "number/parse.h"
#include <errno.h>
#include <inttypes.h>
#include <limits.h>
#include <stdlib.h>

/* Parses an integer for a type whose largest value is given, and returns it modulo 2^64. */
static unsigned long long parse_integer(const char *text, char **end, int base,
                                        unsigned long long largest, int is_signed)
{
    if (end)
        *end = (char *)text;
    if (base < 0 || base == 1 || base > 36) {
        errno = EINVAL;
        return 0;
    }
    while (is_space(*text))
        text++;
    int negative = *text == '-';
    text += negative || *text == '+';
    if ((base == 0 || base == 16) && text[0] == '0' && (text[1] | 0x20) == 'x' &&
        digit_value(text[2]) < 16) {
        text += 2;
        base = 16;
    } else if (BINARY_PREFIX && (base == 0 || base == 2) && text[0] == '0' &&
               (text[1] | 0x20) == 'b' && digit_value(text[2]) < 2) {
        text += 2;
        base = 2;
    } else if (base == 0) {
        base = *text == '0' ? 8 : 10;
    }

    const char *first = text;
    unsigned long long value = 0;
    int overflowed = 0;
    for (unsigned digit; (digit = digit_value(*text)) < (unsigned)base; text++) {
        if (value >> 58)
            overflowed |= value > (ULLONG_MAX - digit) / base;
        value = value * base + digit;
    }
    if (end && text != first)
        *end = (char *)text;

    largest += is_signed && negative;
    if (overflowed || value > largest) {
        errno = ERANGE;
        return largest;
    }
    return negative ? -value : value;
}

long strtol(const char *restrict text, char **restrict end, int base)
{
    return parse_integer(text, end, base, LONG_MAX, 1);
}

long long strtoll(const char *restrict text, char **restrict end, int base)
{
    return parse_integer(text, end, base, LLONG_MAX, 1);
}

long long strtoimax(const char *restrict text, char **restrict end, int base)
{
    return parse_integer(text, end, base, LLONG_MAX, 1);
}

unsigned long strtoul(const char *restrict text, char **restrict end, int base)
{
    return parse_integer(text, end, base, ULONG_MAX, 0);
}

unsigned long long strtoull(const char *restrict text, char **restrict end, int base)
{
    return parse_integer(text, end, base, ULLONG_MAX, 0);
}

unsigned long long strtoumax(const char *restrict text, char **restrict end, int base)
{
    return parse_integer(text, end, base, ULLONG_MAX, 0);
}
