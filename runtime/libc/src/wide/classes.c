/* The classes that need no table. */
#include <ctype.h>
#include <wctype.h>

static int separates_lines(wint_t c)
{
    return c == 0x2028 || c == 0x2029;
}

/* The spaces that forbid a line break are not among them. */
int iswblank(wint_t c)
{
    return isblank(c) || c == 0x1680 || (c >= 0x2000 && c <= 0x200a && c != 0x2007) ||
           c == 0x205f || c == 0x3000;
}

int iswspace(wint_t c)
{
    return isspace(c) || iswblank(c) || separates_lines(c);
}

int iswcntrl(wint_t c)
{
    return iscntrl(c) || (c >= 0x80 && c < 0xa0) || separates_lines(c);
}

/* A code point that is not assigned counts as printable, since one day it may be. */
int iswprint(wint_t c)
{
    return (unsigned)c <= 0x10ffff && (unsigned)c - 0xd800 >= 0x800 && !iswcntrl(c);
}

int iswgraph(wint_t c)
{
    return iswprint(c) && !iswblank(c);
}

int iswdigit(wint_t c)
{
    return isdigit(c);
}

int iswxdigit(wint_t c)
{
    return isxdigit(c);
}
