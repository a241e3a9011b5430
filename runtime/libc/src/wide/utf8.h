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

/* Reads a character from the size bytes of text, at least one. Returns its length, 0 if the bytes
 * are no character, or -1 if they end too soon. */
static inline int decode_utf8(const char *text, unsigned long size, unsigned *c)
{
    unsigned first = *c = (unsigned char)text[0];
    if (first < 0x80)
        return 1;
    if (first < 0xc2 || first > 0xf4)
        return 0;
    unsigned length = 2 + (first >= 0xe0) + (first >= 0xf0);
    unsigned low = first == 0xe0 ? 0xa0 : first == 0xf0 ? 0x90 : 0x80;
    unsigned high = first == 0xed ? 0x9f : first == 0xf4 ? 0x8f : 0xbf;
    *c &= 0x7f >> length;
    for (unsigned i = 1; i < length; i++, low = 0x80, high = 0xbf) {
        if (i == size)
            return -1;
        unsigned byte = (unsigned char)text[i];
        if (byte < low || byte > high)
            return 0;
        *c = *c << 6 | (byte & 0x3f);
    }
    return length;
}

#endif
