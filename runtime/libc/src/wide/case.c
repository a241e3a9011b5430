#include "wide/generated/cases.h"
#include "wide/set.h"
#include <ctype.h>
#include <wchar.h>
#include <wctype.h>

#define MAP(name, c) map(name##_runs, name##_distances, sizeof name##_runs / sizeof *name##_runs, c)

/* A run is its first character in 20 bits, the distance to its last in 11, and whether it takes
 * only every other one. Each character moves by the run's distance, within its plane. */
static wint_t map(const unsigned *runs, const unsigned short *distances, unsigned count, unsigned c)
{
    unsigned low = 0, high = count;
    while (high - low > 1) {
        unsigned middle = (low + high) / 2;
        if (runs[middle] >> 12 <= c)
            low = middle;
        else
            high = middle;
    }
    unsigned run = runs[low], offset = c - (run >> 12);
    if (offset > (run & 0xfff) >> 1 || (offset & run & 1))
        return c;
    return (c & ~0xffff) | ((c + distances[low]) & 0xffff);
}

wint_t towlower(wint_t c)
{
    return isascii(c) ? tolower(c) : MAP(to_lower, c);
}

wint_t towupper(wint_t c)
{
    return isascii(c) ? toupper(c) : MAP(to_upper, c);
}

int iswlower(wint_t c)
{
    return towupper(c) != c || IN_SET(only_lower, c);
}

int iswupper(wint_t c)
{
    return towlower(c) != c || IN_SET(only_upper, c);
}

int wcsncasecmp(const wchar_t *a, const wchar_t *b, size_t limit)
{
    for (; limit; limit--, a++, b++)
        if (towlower(*a) != towlower(*b) || !*a)
            return towlower(*a) - towlower(*b);
    return 0;
}

int wcscasecmp(const wchar_t *a, const wchar_t *b)
{
    return wcsncasecmp(a, b, -1);
}
