/* A number is all ASCII, so the narrow parsers can read a copy of it. */
#ifndef WIDE_NUMBER_H
#define WIDE_NUMBER_H

#include "number/parse.h"
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>
#include <wchar.h>

/* The size of a narrow copy of all that could be part of a number. */
static inline size_t copy_size(const wchar_t *text)
{
    size_t length = 0;
    while (is_space(text[length]))
        length++;
    while (text[length] > 0 && text[length] < 0x80 &&
           (digit_value(text[length]) < 36 || strchr("+-._()", text[length])))
        length++;
    return length + 1;
}

static inline char *narrow(char *copy, size_t size, const wchar_t *text)
{
    copy[--size] = 0;
    while (size--)
        copy[size] = text[size];
    return copy;
}

/* The body of a function with the parameters text and end. */
#define PARSE_COPY(function, ...)                                                        \
    char copy[copy_size(text)], *stop;                                                   \
    __auto_type value = function(narrow(copy, sizeof copy, text), &stop, ##__VA_ARGS__); \
    if (end)                                                                             \
        *end = (wchar_t *)text + (stop - copy);                                          \
    return value

#endif
