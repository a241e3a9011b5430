/* Between the two halves of a surrogate pair, the state's value holds one of them. */
#include <uchar.h>
#include <wchar.h>

enum {
    HIGH_SURROGATE = 0xd800,
    LOW_SURROGATE = 0xdc00,
    SURROGATE_RANGE = 0x400,
    FIRST_PAIRED = 0x10000
};

size_t mbrtoc32(char32_t *restrict result, const char *restrict bytes, size_t size,
                mbstate_t *restrict state)
{
    static mbstate_t shared;
    return mbrtowc((wchar_t *)result, bytes, size, state ? state : &shared);
}

size_t c32rtomb(char *restrict bytes, char32_t c, mbstate_t *restrict state)
{
    return wcrtomb(bytes, c, state);
}

size_t mbrtoc16(char16_t *restrict result, const char *restrict bytes, size_t size,
                mbstate_t *restrict state)
{
    static mbstate_t shared;
    if (!state)
        state = &shared;
    wchar_t c = state->__value;
    size_t used = -3;
    if (c && !state->__missing)
        state->__value = 0;
    else if ((used = mbrtowc(&c, bytes, size, state)) >= (size_t)-2)
        return used;
    if (c >= FIRST_PAIRED) {
        state->__value = LOW_SURROGATE + c % SURROGATE_RANGE;
        c = HIGH_SURROGATE + (c - FIRST_PAIRED) / SURROGATE_RANGE;
    }
    if (result && bytes)
        *result = c;
    return used;
}

size_t c16rtomb(char *restrict bytes, char16_t unit, mbstate_t *restrict state)
{
    static mbstate_t shared;
    if (!state)
        state = &shared;
    unsigned high = state->__value;
    state->__value = 0;
    if (bytes && !high && (unit & -SURROGATE_RANGE) == HIGH_SURROGATE) {
        state->__value = unit;
        return 0;
    }
    if (!high)
        return wcrtomb(bytes, unit, state);
    if ((unit & -SURROGATE_RANGE) != LOW_SURROGATE)
        return wcrtomb(bytes, high, state); /* which fails */
    return wcrtomb(
        bytes, FIRST_PAIRED + (high - HIGH_SURROGATE) * SURROGATE_RANGE + (unit - LOW_SURROGATE),
        state);
}
