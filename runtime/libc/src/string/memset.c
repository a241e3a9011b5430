#include "string/word.h"

/* Up to this size, plain stores are faster than memory.fill. */
enum { SHORT = 128 };

void *memset(void *memory, int byte, size_t size)
{
    if (size > SHORT)
        return __builtin_memset(memory, byte, size);
    char *p = memory;
    word pattern = repeat_byte(byte);
    if (size >= 8) {
        char *last = p + size - 8;
        for (; p < last; p += 8)
            *(word *)p = pattern;
        *(word *)last = pattern;
    } else if (size >= 4) {
        *(half_word *)p = *(half_word *)(p + size - 4) = pattern;
    } else if (size) {
        p[0] = p[size / 2] = p[size - 1] = byte;
    }
    return memory;
}
