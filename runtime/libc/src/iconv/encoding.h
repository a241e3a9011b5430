/* The encodings that iconv knows, one character at a time. */
#ifndef ICONV_ENCODING_H
#define ICONV_ENCODING_H

#include "wide/utf8.h"

enum form { ASCII, LATIN1, WINDOWS1252, UTF8, UCS2, UTF16, UTF32 };
enum order { LITTLE, BIG, BY_MARK };

struct encoding {
    unsigned char form, order;
};

enum { BYTE_ORDER_MARK = 0xfeff, LONGEST_FORM = 4 };

/* What Windows-1252 has where Latin-1 has controls, from 0x80. It leaves five unused. */
static const unsigned short windows_signs[32] = {
    0x20ac, 0x0000, 0x201a, 0x0192, 0x201e, 0x2026, 0x2020, 0x2021, 0x02c6, 0x2030, 0x0160,
    0x2039, 0x0152, 0x0000, 0x017d, 0x0000, 0x0000, 0x2018, 0x2019, 0x201c, 0x201d, 0x2022,
    0x2013, 0x2014, 0x02dc, 0x2122, 0x0161, 0x203a, 0x0153, 0x0000, 0x017e, 0x0178,
};

static inline unsigned unit_size(struct encoding e)
{
    return e.form == UTF32 ? 4 : e.form >= UCS2 ? 2 : 1;
}

static inline int is_surrogate(unsigned c)
{
    return c - 0xd800 < 0x800;
}

static inline unsigned read_unit(struct encoding e, const char *bytes)
{
    unsigned unit = 0, size = unit_size(e);
    for (unsigned i = 0; i < size; i++)
        unit = unit << 8 | (unsigned char)bytes[e.order == BIG ? i : size - 1 - i];
    return unit;
}

static inline unsigned write_unit(struct encoding e, char *bytes, unsigned unit)
{
    unsigned size = unit_size(e);
    for (unsigned i = 0; i < size; i++, unit >>= 8)
        bytes[e.order == BIG ? size - 1 - i : i] = unit;
    return size;
}

/* Reads a character from size bytes, at least one. Returns its length, 0 if the bytes are no
 * character, or -1 if they end too soon. */
static inline int decode(struct encoding e, const char *bytes, unsigned long size, unsigned *c)
{
    if (e.form == UTF8)
        return decode_utf8(bytes, size, c);
    if (size < unit_size(e))
        return -1;
    *c = read_unit(e, bytes);
    if (e.form == ASCII)
        return *c < 0x80;
    if (e.form == WINDOWS1252 && *c - 0x80 < 32)
        return (*c = windows_signs[*c - 0x80]) != 0;
    if (e.form == UTF16 && *c - 0xd800 < 0x400) {
        if (size < 4)
            return -1;
        unsigned low = read_unit(e, bytes + 2) - 0xdc00;
        *c = 0x10000 + ((*c - 0xd800) << 10) + low;
        return low < 0x400 ? 4 : 0;
    }
    return is_surrogate(*c) || *c > 0x10ffff ? 0 : unit_size(e);
}

/* Writes a character and returns its length, or 0 if the encoding lacks it. */
static inline unsigned encode(struct encoding e, char *bytes, unsigned c)
{
    if (e.form == UTF8)
        return encode_utf8(bytes, c);
    if (e.form == WINDOWS1252 && c >= 0x80 && (c < 0xa0 || c > 0xff)) {
        for (int i = 0; i < 32; i++)
            if (windows_signs[i] == c)
                return write_unit(e, bytes, 0x80 + i);
        return 0;
    }
    if (e.form == UTF16 && c >= 0x10000)
        return write_unit(e, bytes, 0xd800 + ((c - 0x10000) >> 10)) +
               write_unit(e, bytes + 2, 0xdc00 + (c & 0x3ff));
    unsigned largest = e.form == ASCII ? 0x7f : ~0u >> (32 - 8 * unit_size(e));
    return c <= largest ? write_unit(e, bytes, c) : 0;
}

#endif
