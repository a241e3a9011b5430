#include "string/word.h"

size_t strlen(const char *string)
{
    const word *p = word_at(string);
    word found = zero_bytes(*p | bytes_before(string));
    while (!found)
        found = zero_bytes(*++p);
    return (const char *)p + first_byte(found) - string;
}
