/* Fills that happen even if nothing reads the memory again, as when a key is wiped. */
#include <string.h>

static inline void *fill(void *memory, int value, size_t size)
{
    memset(memory, value, size);
    __asm__ __volatile__("" : : "r"(memory) : "memory");
    return memory;
}

void *memset_explicit(void *memory, int value, size_t size)
{
    return fill(memory, value, size);
}

void *explicit_memset(void *memory, int value, size_t size)
{
    return fill(memory, value, size);
}

void explicit_bzero(void *memory, size_t size)
{
    fill(memory, 0, size);
}
