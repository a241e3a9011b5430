#include "time/calendar.h"
#include <langinfo.h>
#include <string.h>

/* Each name has its own space, so that a program may keep them all. */
static const char *abbreviated(nl_item item, const char *name)
{
    static char names[ABMON_12 - ABDAY_1 + 1][4];
    return memcpy(names[item - ABDAY_1], name, 3);
}

static const char *describe(nl_item item)
{
    switch (item) {
    case CODESET:
        return "UTF-8";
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
    return (char *)describe(item);
}
