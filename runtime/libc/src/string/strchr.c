#include "string/word.h"

static inline char *find_or_end(const char *string, int c)
{
    word pattern = repeat_byte(c), skipped = bytes_before(string);
    const word *p = word_at(string);
    word found = zero_bytes(*p | skipped) | zero_bytes((*p ^ pattern) | skipped);
    while (!found) {
        word w = *++p;
        found = zero_bytes(w) | zero_bytes(w ^ pattern);
    }
    return (char *)p + first_byte(found);
}

char *strchrnul(const char *string, int c)
{
    return find_or_end(string, c);
}

char *strchr(const char *string, int c)
{
    char *found = find_or_end(string, c);
    return *found == (char)c ? found : NULL;
}
