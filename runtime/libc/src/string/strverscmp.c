#define _GNU_SOURCE
#include <dirent.h>
#include <string.h>

static int is_digit(char c)
{
    return c >= '0' && c <= '9';
}

/* Runs of digits compare as whole numbers, or as fractions if they begin with a zero. */
int strverscmp(const char *a, const char *b)
{
    size_t at = 0, start = 0; /* the first difference, and the digits that lead up to it */
    for (; a[at] == b[at]; at++) {
        if (!a[at])
            return 0;
        if (!is_digit(a[at]))
            start = at + 1;
    }
    int by_bytes = (unsigned char)a[at] - (unsigned char)b[at], order = 0;
    if (!is_digit(a[start]) || !is_digit(b[start]))
        return by_bytes;
    if (a[start] != '0' && b[start] != '0') {
        while (is_digit(a[at]) && is_digit(b[at]))
            at++;
        order = is_digit(a[at]) - is_digit(b[at]);
    } else if (strspn(a + start, "0") >= at - start) {
        /* After nothing but zeros, the number that goes on is the smaller. */
        order = is_digit(b[at]) - is_digit(a[at]);
    }
    return order ? order : by_bytes;
}

int versionsort(const struct dirent **a, const struct dirent **b)
{
    return strverscmp((*a)->d_name, (*b)->d_name);
}
