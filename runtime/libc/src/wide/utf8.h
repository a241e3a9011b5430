#ifndef WIDE_UTF8_H
#define WIDE_UTF8_H

/* Writes the UTF-8 form of c and returns its length, or 0 if c is no character. */
static inline unsigned encode_utf8(char *bytes, unsigned c)
{
    if (c < 0x80) {
        bytes[0] = c;
        return 1;
    }
    if (c > 0x10ffff || c - 0xd800 < 0x800)
        return 0;
    unsigned length = 2 + (c >= 0x800) + (c >= 0x10000);
    for (unsigned i = length - 1; i; i--, c >>= 6)
        bytes[i] = 0x80 | (c & 0x3f);
    bytes[0] = 0xff00 >> length | c;
    return length;
}

#endif
