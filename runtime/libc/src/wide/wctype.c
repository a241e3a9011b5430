/* As in the standard's "C" locale, only ASCII characters are letters, digits or spaces. Every other
 * character but the controls is printable. */
#include <ctype.h>
#include <string.h>
#include <wchar.h>
#include <wctype.h>

static int is_printable_beyond_ascii(unsigned c)
{
    return c >= 0xa0 && c <= 0x10ffff && c - 0xd800 >= 0x800;
}

int iswalnum(wint_t c)
{
    return isalnum(c);
}

int iswalpha(wint_t c)
{
    return isalpha(c);
}

int iswblank(wint_t c)
{
    return isblank(c);
}

int iswcntrl(wint_t c)
{
    return iscntrl(c) || (c >= 0x80 && c < 0xa0);
}

int iswdigit(wint_t c)
{
    return isdigit(c);
}

int iswgraph(wint_t c)
{
    return isgraph(c) || is_printable_beyond_ascii(c);
}

int iswlower(wint_t c)
{
    return islower(c);
}

int iswprint(wint_t c)
{
    return isprint(c) || is_printable_beyond_ascii(c);
}

int iswpunct(wint_t c)
{
    return ispunct(c) || is_printable_beyond_ascii(c);
}

int iswspace(wint_t c)
{
    return isspace(c);
}

int iswupper(wint_t c)
{
    return isupper(c);
}

int iswxdigit(wint_t c)
{
    return isxdigit(c);
}

wint_t towlower(wint_t c)
{
    return tolower(c);
}

wint_t towupper(wint_t c)
{
    return toupper(c);
}

/* A wctype_t is a position in this table, counted from 1. */
static const struct {
    char name[8];
    int (*test)(wint_t);
} classes[] = {
    {"alnum", iswalnum}, {"alpha", iswalpha}, {"blank", iswblank}, {"cntrl", iswcntrl},
    {"digit", iswdigit}, {"graph", iswgraph}, {"lower", iswlower}, {"print", iswprint},
    {"punct", iswpunct}, {"space", iswspace}, {"upper", iswupper}, {"xdigit", iswxdigit},
};

wctype_t wctype(const char *name)
{
    wctype_t class = sizeof classes / sizeof *classes;
    while (class && strcmp(name, classes[class - 1].name))
        class--;
    return class;
}

int iswctype(wint_t c, wctype_t class)
{
    return class && classes[class - 1].test(c);
}

/* A wctrans_t points to one of these. */
static const int to_lower = 0, to_upper = 1;

wctrans_t wctrans(const char *name)
{
    return !strcmp(name, "tolower") ? &to_lower : !strcmp(name, "toupper") ? &to_upper : NULL;
}

wint_t towctrans(wint_t c, wctrans_t mapping)
{
    return !mapping ? c : *mapping == to_upper ? towupper(c) : towlower(c);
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
