/* Numbers of 32 bits in base 64, with the least digit first. */
#include <string.h>

enum { MOST_DIGITS = 6 };

static const char digits[] = "./0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";

long a64l(const char *text)
{
    unsigned long value = 0;
    const char *digit;
    for (int i = 0; i < MOST_DIGITS && text[i] && (digit = strchr(digits, text[i])); i++)
        value |= (unsigned long)(digit - digits) << 6 * i;
    return value;
}

char *l64a(long value)
{
    static char text[MOST_DIGITS + 1];
    char *next = text;
    for (unsigned long rest = value; rest; rest >>= 6)
        *next++ = digits[rest % 64];
    *next = 0;
    return text;
}
