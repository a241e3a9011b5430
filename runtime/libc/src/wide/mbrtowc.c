/* Conversions between the locale's encoding and code points, one character at a time. */
#include "locale/encoding.h"
#include <errno.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <wchar.h>

#define INVALID ((size_t)-1)
#define INCOMPLETE ((size_t)-2)

static size_t reject(mbstate_t *state)
{
    if (state)
        *state = (mbstate_t){0};
    errno = EILSEQ;
    return INVALID;
}

/* Whether a sequence can begin with the two bytes whose payload is value. They decide if it is too
 * long a form, a surrogate or out of range. */
static int is_valid_start(unsigned value, int length)
{
    unsigned least = value << 6 * (length - 2);
    return least >= (length == 2   ? 0x80
                     : length == 3 ? 0x800
                                   : 0x10000) &&
           least <= 0x10ffff && least - 0xd800 >= 0x800;
}

size_t mbrtowc(wchar_t *restrict result, const char *restrict bytes, size_t size,
               mbstate_t *restrict state)
{
    static mbstate_t shared;
    if (!state)
        state = &shared;
    if (!bytes)
        return mbrtowc(NULL, "", 1, state);
    for (size_t used = 0; used < size;) {
        unsigned char byte = bytes[used++];
        if (state->__missing) {
            if ((byte & 0xc0) != 0x80)
                return reject(state);
            state->__value = state->__value << 6 | (byte & 0x3f);
            if (--state->__missing == state->__length - 2 &&
                !is_valid_start(state->__value, state->__length))
                return reject(state);
        } else if (byte < 0x80 || is_single_byte()) {
            state->__value = character_of_byte(byte);
        } else if (byte >= 0xc2 && byte <= 0xf4) {
            int length = 2 + (byte >= 0xe0) + (byte >= 0xf0);
            *state = (mbstate_t){byte & (0x7f >> length), length - 1, length};
        } else {
            return reject(state);
        }

        if (!state->__missing) {
            wchar_t c = state->__value;
            *state = (mbstate_t){0};
            if (result)
                *result = c;
            return c ? used : 0;
        }
    }
    return INCOMPLETE;
}

size_t wcrtomb(char *restrict bytes, wchar_t c, mbstate_t *restrict state)
{
    size_t length = bytes ? encode_character(bytes, c) : 1;
    return length ? length : reject(state);
}

size_t mbrlen(const char *restrict bytes, size_t size, mbstate_t *restrict state)
{
    static mbstate_t shared;
    return mbrtowc(NULL, bytes, size, state ? state : &shared);
}

int mbsinit(const mbstate_t *state)
{
    return !state || (!state->__missing && !state->__value);
}

int mbtowc(wchar_t *restrict result, const char *restrict bytes, size_t size)
{
    size_t used = mbrtowc(result, bytes, size, &(mbstate_t){0});
    return used == INCOMPLETE ? reject(NULL) : used;
}

int mblen(const char *bytes, size_t size)
{
    return mbtowc(NULL, bytes, size);
}

int wctomb(char *bytes, wchar_t c)
{
    return bytes ? wcrtomb(bytes, c, NULL) : 0;
}

wint_t btowc(int byte)
{
    int is_character = is_single_byte() ? byte != EOF : (unsigned char)byte < 0x80;
    return is_character ? character_of_byte(byte) : WEOF;
}

int wctob(wint_t c)
{
    char bytes[MB_LEN_MAX];
    return encode_character(bytes, c) == 1 ? (unsigned char)bytes[0] : EOF;
}

size_t __ctype_get_mb_cur_max(void)
{
    return is_single_byte() ? 1 : MB_LEN_MAX;
}
