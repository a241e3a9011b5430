#include <wchar.h>

wchar_t *wmemcpy(wchar_t *restrict to, const wchar_t *restrict from, size_t count)
{
    return __builtin_memcpy(to, from, count * sizeof *to);
}

wchar_t *wmemmove(wchar_t *to, const wchar_t *from, size_t count)
{
    return __builtin_memmove(to, from, count * sizeof *to);
}

wchar_t *wmemset(wchar_t *to, wchar_t c, size_t count)
{
    while (count--)
        to[count] = c;
    return to;
}

int wmemcmp(const wchar_t *a, const wchar_t *b, size_t count)
{
    for (; count; count--, a++, b++)
        if (*a != *b)
            return *a < *b ? -1 : 1;
    return 0;
}

wchar_t *wmemchr(const wchar_t *p, wchar_t c, size_t count)
{
    for (; count; count--, p++)
        if (*p == c)
            return (wchar_t *)p;
    return NULL;
}

size_t wcsnlen(const wchar_t *string, size_t limit)
{
    size_t length = 0;
    while (length < limit && string[length])
        length++;
    return length;
}

size_t wcslen(const wchar_t *string)
{
    return wcsnlen(string, -1);
}

wchar_t *wcscpy(wchar_t *restrict to, const wchar_t *restrict from)
{
    return wmemcpy(to, from, wcslen(from) + 1);
}

wchar_t *wcsncpy(wchar_t *restrict to, const wchar_t *restrict from, size_t count)
{
    size_t length = wcsnlen(from, count);
    wmemset(to + length, 0, count - length);
    return wmemcpy(to, from, length);
}

wchar_t *wcsncat(wchar_t *restrict to, const wchar_t *restrict from, size_t limit)
{
    size_t length = wcsnlen(from, limit);
    wmemcpy(to + wcslen(to), from, length)[length] = 0;
    return to;
}

wchar_t *wcscat(wchar_t *restrict to, const wchar_t *restrict from)
{
    return wcsncat(to, from, -1);
}

int wcsncmp(const wchar_t *a, const wchar_t *b, size_t limit)
{
    for (; limit; limit--, a++, b++)
        if (*a != *b || !*a)
            return (*a > *b) - (*a < *b);
    return 0;
}

int wcscmp(const wchar_t *a, const wchar_t *b)
{
    return wcsncmp(a, b, -1);
}

int wcscoll(const wchar_t *a, const wchar_t *b)
{
    return wcscmp(a, b);
}

size_t wcsxfrm(wchar_t *restrict to, const wchar_t *restrict from, size_t room)
{
    size_t length = wcslen(from);
    if (length < room)
        wmemcpy(to, from, length + 1);
    return length;
}

wchar_t *wcschr(const wchar_t *string, wchar_t c)
{
    for (; *string != c; string++)
        if (!*string)
            return NULL;
    return (wchar_t *)string;
}

wchar_t *wcsrchr(const wchar_t *string, wchar_t c)
{
    for (size_t i = wcslen(string) + 1; i--;)
        if (string[i] == c)
            return (wchar_t *)string + i;
    return NULL;
}

size_t wcsspn(const wchar_t *string, const wchar_t *accepted)
{
    size_t length = 0;
    while (string[length] && wcschr(accepted, string[length]))
        length++;
    return length;
}

size_t wcscspn(const wchar_t *string, const wchar_t *rejected)
{
    size_t length = 0;
    while (!wcschr(rejected, string[length]))
        length++;
    return length;
}

wchar_t *wcspbrk(const wchar_t *string, const wchar_t *wanted)
{
    string += wcscspn(string, wanted);
    return *string ? (wchar_t *)string : NULL;
}

wchar_t *wcsstr(const wchar_t *text, const wchar_t *needle)
{
    size_t length = wcslen(needle);
    for (; wcsncmp(text, needle, length); text++)
        if (!*text)
            return NULL;
    return (wchar_t *)text;
}

wchar_t *wcstok(wchar_t *restrict string, const wchar_t *restrict separators,
                wchar_t **restrict rest)
{
    if (!string && !(string = *rest))
        return NULL;
    string += wcsspn(string, separators);
    wchar_t *end = string + wcscspn(string, separators);
    *rest = *end ? end + 1 : NULL;
    if (*end)
        *end = 0;
    return end == string ? NULL : string;
}

wchar_t *wcpcpy(wchar_t *restrict to, const wchar_t *restrict from)
{
    return wcscpy(to, from) + wcslen(from);
}

wchar_t *wcpncpy(wchar_t *restrict to, const wchar_t *restrict from, size_t room)
{
    return wcsncpy(to, from, room) + wcsnlen(from, room);
}

size_t wcslcpy(wchar_t *restrict to, const wchar_t *restrict from, size_t room)
{
    size_t length = wcslen(from), kept = length < room ? length : room - 1;
    if (room)
        wmemcpy(to, from, kept)[kept] = 0;
    return length;
}

size_t wcslcat(wchar_t *restrict to, const wchar_t *restrict from, size_t room)
{
    size_t length = wcsnlen(to, room);
    return length + wcslcpy(to + length, from, room - length);
}

wchar_t *wcswcs(const wchar_t *text, const wchar_t *wanted)
{
    return wcsstr(text, wanted);
}
