#include "locale/locale.h"

struct __locale __global_locale, *__thread_locale;
char __single_byte;

locale_t uselocale(locale_t locale)
{
    locale_t before = __thread_locale ? __thread_locale : LC_GLOBAL_LOCALE;
    if (locale) {
        __thread_locale = locale == LC_GLOBAL_LOCALE ? NULL : locale;
        __single_byte = current_locale()->single_byte;
    }
    return before;
}
