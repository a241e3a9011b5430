#include "number/parse.h"

static inline long long parse_decimal(const char *text)
{
    while (is_space(*text))
        text++;
    int negative = *text == '-';
    text += negative || *text == '+';
    unsigned long long value = 0;
    for (; (unsigned)*text - '0' < 10; text++)
        value = value * 10 + (*text - '0');
    return negative ? -value : value;
}

int atoi(const char *text)
{
    return parse_decimal(text);
}

long atol(const char *text)
{
    return parse_decimal(text);
}

long long atoll(const char *text)
{
    return parse_decimal(text);
}
