#include "locale/locale.h"

char *setlocale(int category, const char *name)
{
    if ((unsigned)category > LC_ALL)
        return NULL;
    int mask = category == LC_ALL ? LC_ALL_MASK : 1 << category;
    if (name && !__name_locale(&__global_locale, mask, name))
        return NULL;
    __single_byte = current_locale()->single_byte;
    return (char *)__locale_name(&__global_locale, category);
}
