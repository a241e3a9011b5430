/* The locales differ only in their encoding, on which none of these depends. */
#define _GNU_SOURCE
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <wchar.h>

int strcoll_l(const char *a, const char *b, locale_t locale)
{
    return strcoll(a, b);
}

size_t strxfrm_l(char *restrict to, const char *restrict from, size_t size, locale_t locale)
{
    return strxfrm(to, from, size);
}

char *strerror_l(int error, locale_t locale)
{
    return strerror(error);
}

int strcasecmp_l(const char *a, const char *b, locale_t locale)
{
    return strcasecmp(a, b);
}

int strncasecmp_l(const char *a, const char *b, size_t limit, locale_t locale)
{
    return strncasecmp(a, b, limit);
}

int wcscoll_l(const wchar_t *a, const wchar_t *b, locale_t locale)
{
    return wcscoll(a, b);
}

size_t wcsxfrm_l(wchar_t *restrict to, const wchar_t *restrict from, size_t room, locale_t locale)
{
    return wcsxfrm(to, from, room);
}

int wcscasecmp_l(const wchar_t *a, const wchar_t *b, locale_t locale)
{
    return wcscasecmp(a, b);
}

int wcsncasecmp_l(const wchar_t *a, const wchar_t *b, size_t limit, locale_t locale)
{
    return wcsncasecmp(a, b, limit);
}

size_t strftime_l(char *restrict text, size_t room, const char *restrict format,
                  const struct tm *restrict t, locale_t locale)
{
    return strftime(text, room, format, t);
}

size_t wcsftime_l(wchar_t *restrict text, size_t room, const wchar_t *restrict format,
                  const struct tm *restrict t, locale_t locale)
{
    return wcsftime(text, room, format, t);
}

float strtof_l(const char *restrict text, char **restrict end, locale_t locale)
{
    return strtof(text, end);
}

double strtod_l(const char *restrict text, char **restrict end, locale_t locale)
{
    return strtod(text, end);
}

long double strtold_l(const char *restrict text, char **restrict end, locale_t locale)
{
    return strtold(text, end);
}

float wcstof_l(const wchar_t *restrict text, wchar_t **restrict end, locale_t locale)
{
    return wcstof(text, end);
}

double wcstod_l(const wchar_t *restrict text, wchar_t **restrict end, locale_t locale)
{
    return wcstod(text, end);
}

long double wcstold_l(const wchar_t *restrict text, wchar_t **restrict end, locale_t locale)
{
    return wcstold(text, end);
}
