#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <wchar.h>

size_t mbsnrtowcs(wchar_t *restrict to, const char **restrict from, size_t size, size_t room,
                  mbstate_t *restrict state)
{
    static mbstate_t shared;
    if (!state)
        state = &shared;

    /* Counting leaves the source and the state as they are. */
    const char *position = *from;
    mbstate_t copy = *state;
    const char **cursor = to ? from : &position;
    if (!to)
        state = &copy;
    size_t count = 0;
    for (; size && (!to || count < room); count++) {
        size_t used = mbrtowc(to ? to + count : NULL, *cursor, size, state);
        if (used == (size_t)-1)
            return used;
        if (!used || used == (size_t)-2) {
            *cursor = used ? *cursor + size : NULL;
            break;
        }
        *cursor += used;
        size -= used;
    }
    return count;
}

size_t wcsnrtombs(char *restrict to, const wchar_t **restrict from, size_t limit, size_t room,
                  mbstate_t *restrict state)
{
    size_t count = 0;
    for (const wchar_t *p = *from; limit && (!to || count < room); p++, limit--) {
        char bytes[MB_LEN_MAX];
        size_t length = wcrtomb(bytes, *p, state);
        if (length == (size_t)-1)
            return length;
        if (to) {
            if (length > room - count)
                break;
            memcpy(to + count, bytes, length);
            *from = *p ? p + 1 : NULL;
        }
        if (!*p)
            break;
        count += length;
    }
    return count;
}

size_t mbsrtowcs(wchar_t *restrict to, const char **restrict from, size_t room,
                 mbstate_t *restrict state)
{
    return mbsnrtowcs(to, from, -1, room, state ? state : &(mbstate_t){0});
}

size_t wcsrtombs(char *restrict to, const wchar_t **restrict from, size_t room,
                 mbstate_t *restrict state)
{
    return wcsnrtombs(to, from, -1, room, state);
}

size_t mbstowcs(wchar_t *restrict to, const char *restrict from, size_t room)
{
    const char *cursor = from;
    return mbsrtowcs(to, &cursor, room, NULL);
}

size_t wcstombs(char *restrict to, const wchar_t *restrict from, size_t room)
{
    const wchar_t *cursor = from;
    return wcsrtombs(to, &cursor, room, NULL);
}
