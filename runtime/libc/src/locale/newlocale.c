#include "locale/locale.h"
#include <errno.h>
#include <stdlib.h>

locale_t duplocale(locale_t locale)
{
    locale_t copy = malloc(sizeof *copy);
    if (copy)
        *copy = *locale_of(locale);
    return copy;
}

locale_t newlocale(int mask, const char *name, locale_t base)
{
    if ((mask != LC_ALL_MASK && mask >> LC_ALL) || !name || base == LC_GLOBAL_LOCALE) {
        errno = EINVAL;
        return NULL;
    }
    struct __locale fresh = {0};
    if (!base)
        __name_locale(&fresh, LC_CTYPE_MASK, "C");
    if (!__name_locale(base ? base : &fresh, mask, name)) {
        errno = ENOENT;
        return NULL;
    }
    __single_byte = current_locale()->single_byte;
    return base ? base : duplocale(&fresh);
}

void freelocale(locale_t locale)
{
    free(locale);
}

const char *getlocalename_l(int category, locale_t locale)
{
    return __locale_name(locale_of(locale), category);
}
