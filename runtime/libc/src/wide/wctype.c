/* Classes and mappings by their names. */
#include <string.h>
#include <wctype.h>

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
