#include "locale/locale.h"
#include "time/calendar.h"
#include <langinfo.h>
#include <string.h>

/* Each name has its own space, so that a program may keep them all. */
static const char *abbreviated(nl_item item, const char *name)
{
    static char names[ABMON_12 - ABDAY_1 + 1][4];
    return memcpy(names[item - ABDAY_1], name, 3);
}

static const char *describe(nl_item item, const struct __locale *locale)
{
    unsigned category = (unsigned)item >> 16;
    if (category < LC_ALL && item == _NL_LOCALE_NAME(category))
        return name_of(locale, category);
    switch (item) {
    case CODESET:
        return codeset_of(locale);
    case RADIXCHAR:
        return ".";
    case ABDAY_1 ... ABDAY_7:
        return abbreviated(item, weekday_names[item - ABDAY_1]);
    case DAY_1 ... DAY_7:
        return weekday_names[item - DAY_1];
    case ABMON_1 ... ABMON_12:
        return abbreviated(item, month_names[item - ABMON_1]);
    case MON_1 ... MON_12:
        return month_names[item - MON_1];
    case ALTMON_1 ... ALTMON_12:
        return describe(item - ALTMON_1 + MON_1, locale);
    case ABALTMON_1 ... ABALTMON_12:
        return describe(item - ABALTMON_1 + ABMON_1, locale);
    case AM_STR:
        return "AM";
    case PM_STR:
        return "PM";
    case D_T_FMT:
        return "%a %b %e %H:%M:%S %Y";
    case D_FMT:
        return "%m/%d/%y";
    case T_FMT:
        return "%H:%M:%S";
    case T_FMT_AMPM:
        return "%I:%M:%S %p";
    case YESEXPR:
        return "^[yY]";
    case NOEXPR:
        return "^[nN]";
    default:
        return "";
    }
}

char *nl_langinfo(nl_item item)
{
    return (char *)describe(item, current_locale());
}

char *nl_langinfo_l(nl_item item, locale_t locale)
{
    return (char *)describe(item, locale_of(locale));
}
