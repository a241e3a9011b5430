#include "string/word.h"

/* A word that starts at least this far from the end of a page ends within it. */
static inline int word_fits(const void *p)
{
    return (size_t)p % 65536 <= 65536 - sizeof(word);
}

int strcmp(const char *left, const char *right)
{
    const unsigned char *a = (const unsigned char *)left, *b = (const unsigned char *)right;
    while (*a == *b && *a) {
        if (!word_fits(a) || !word_fits(b)) {
            a++;
            b++;
            continue;
        }
        word w = *(const word *)a;
        word stop = (w ^ *(const word *)b) | zero_bytes(w);
        size_t same = stop ? first_byte(stop) : sizeof(word);
        a += same;
        b += same;
    }
    return *a - *b;
}
