/* Between the code units of a character, the state's value holds those to come or those so far. */
#include "wide/utf8.h"
#include <errno.h>
#include <wchar.h>

static size_t reject(mbstate_t *state)
{
    *state = (mbstate_t){0};
    errno = EILSEQ;
    return -1;
}

size_t mbrtoc8(unsigned char *restrict result, const char *restrict bytes, size_t size,
               mbstate_t *restrict state)
{
    static mbstate_t shared;
    if (!state)
        state = &shared;
    size_t used = -3;
    if (!state->__value || state->__missing) {
        wchar_t c = 0;
        if ((used = mbrtowc(&c, bytes, size, state)) >= (size_t)-2)
            return used;
        if (!encode_utf8((char *)&state->__value, c))
            return reject(state);
    }
    if (result && bytes)
        *result = state->__value;
    state->__value >>= 8;
    return used;
}

size_t c8rtomb(char *restrict bytes, unsigned char unit, mbstate_t *restrict state)
{
    static mbstate_t shared;
    if (!state)
        state = &shared;
    if (!bytes || !unit) {
        *state = (mbstate_t){0};
        return wcrtomb(bytes, 0, state);
    }
    char *units = (char *)&state->__value;
    units[state->__length++] = unit;
    unsigned c;
    int length = decode_utf8(units, state->__length, &c);
    if (length <= 0)
        return length ? 0 : reject(state);
    *state = (mbstate_t){0};
    return wcrtomb(bytes, c, state);
}
