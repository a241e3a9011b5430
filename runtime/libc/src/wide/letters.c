#include "wide/generated/letters.h"
#include "wide/set.h"
#include <ctype.h>
#include <wctype.h>

int iswalpha(wint_t c)
{
    return isascii(c) ? isalpha(c) : IN_SET(letter, c);
}

int iswalnum(wint_t c)
{
    return isdigit(c) || iswalpha(c);
}

int iswpunct(wint_t c)
{
    return iswgraph(c) && !iswalnum(c);
}
