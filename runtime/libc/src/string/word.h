/* Eight bytes at a time. An aligned word never crosses the end of memory, so it may be read even
 * when a string ends inside it. */
#ifndef STRING_WORD_H
#define STRING_WORD_H

#include <stddef.h>

typedef unsigned long long __attribute__((may_alias, aligned(1))) word;
typedef unsigned __attribute__((may_alias, aligned(1))) half_word;

static inline word repeat_byte(unsigned char byte)
{
    return byte * 0x0101010101010101ULL;
}

/* Zero if w has no zero byte. Otherwise its lowest set bit lies in the first one. */
static inline word zero_bytes(word w)
{
    return (w - repeat_byte(1)) & ~w & repeat_byte(0x80);
}

/* The index of the first byte of w that is not zero. */
static inline size_t first_byte(word w)
{
    return (size_t)__builtin_ctzll(w) / 8;
}

/* The word that contains p. */
static inline const word *word_at(const void *p)
{
    return (const word *)((size_t)p & -sizeof(word));
}

/* All ones in the bytes of that word that come before p. */
static inline word bytes_before(const void *p)
{
    return (1ULL << (size_t)p % sizeof(word) * 8) - 1;
}

#endif
