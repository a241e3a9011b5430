/* The current locale's encoding. */
#ifndef LOCALE_ENCODING_H
#define LOCALE_ENCODING_H

#include "wide/utf8.h"

/* Absent from a program that has no use for locales. */
extern char __single_byte __attribute__((weak));

static inline int is_single_byte(void)
{
    return &__single_byte && __single_byte;
}

/* In the encoding of single bytes, those beyond ASCII are the wide characters from this plus 0x80.
 * Being surrogates, they are in no class. */
enum { BYTE_CHARACTERS = 0xdf00 };

static inline int character_of_byte(unsigned char byte)
{
    return byte < 0x80 ? byte : BYTE_CHARACTERS + byte;
}

/* Writes the form of c and returns its length, or 0 if it has none. */
static inline unsigned encode_character(char *bytes, unsigned c)
{
    if (!is_single_byte())
        return encode_utf8(bytes, c);
    if ((unsigned)character_of_byte(c) != c)
        return 0;
    bytes[0] = c;
    return 1;
}

#endif
