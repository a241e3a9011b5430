#include "string/word.h"

int memcmp(const void *left, const void *right, size_t size)
{
    const unsigned char *a = left, *b = right;
    for (; size >= sizeof(word); size -= sizeof(word), a += sizeof(word), b += sizeof(word)) {
        word difference = *(const word *)a ^ *(const word *)b;
        if (difference) {
            size_t i = first_byte(difference);
            return a[i] - b[i];
        }
    }
    for (; size; size--, a++, b++)
        if (*a != *b)
            return *a - *b;
    return 0;
}
