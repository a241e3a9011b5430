#include "string/word.h"

void *memchr(const void *memory, int byte, size_t size)
{
    if (!size)
        return NULL;
    word pattern = repeat_byte(byte);
    const word *p = word_at(memory);
    word found = zero_bytes((*p ^ pattern) | bytes_before(memory));
    while (!found) {
        if ((size_t)++p - (size_t)memory >= size)
            return NULL;
        found = zero_bytes(*p ^ pattern);
    }
    char *match = (char *)p + first_byte(found);
    return (size_t)match - (size_t)memory < size ? match : NULL;
}
