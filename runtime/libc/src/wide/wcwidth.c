#include "wide/generated/widths.h"
#include <wchar.h>
#include <wctype.h>

int wcwidth(wchar_t c)
{
    if (!iswprint(c))
        return c ? -1 : 0;
    size_t low = 0, high = sizeof width_runs / sizeof *width_runs;
    while (high - low > 1) {
        size_t middle = (low + high) / 2;
        if (width_runs[middle] >> 2 <= (unsigned)c)
            low = middle;
        else
            high = middle;
    }
    return width_runs[low] & 3;
}

int wcswidth(const wchar_t *text, size_t limit)
{
    int total = 0;
    for (; limit && *text; limit--, text++) {
        int width = wcwidth(*text);
        if (width < 0)
            return -1;
        total += width;
    }
    return total;
}
