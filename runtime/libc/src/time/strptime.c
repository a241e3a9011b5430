#include "time/calendar.h"
#include <ctype.h>
#include <limits.h>
#include <string.h>
#include <time.h>

enum { ABSENT = INT_MIN };

/* What can be settled only when the whole text is read. */
struct pending {
    int century, short_year, afternoon, clock_hour;
    int week, first_weekday; /* of %U and %W */
    int iso_week, iso_year;
    int has_year, has_month, has_day, has_weekday, has_year_day;
};

static const struct pending nothing_pending = {ABSENT, ABSENT, ABSENT, ABSENT,
                                               ABSENT, ABSENT, ABSENT, ABSENT};

static const char *skip_space(const char *text)
{
    while (isspace((unsigned char)*text))
        text++;
    return text;
}

/* Each parser returns the end of what it read, or NULL. */
static const char *parse_digits(const char *text, int width, long long *result)
{
    if (width < 1 || !isdigit((unsigned char)*text))
        return NULL;
    for (*result = 0; width && isdigit((unsigned char)*text); width--)
        if (__builtin_mul_overflow(*result, 10, result) ||
            __builtin_add_overflow(*result, *text++ - '0', result))
            return NULL;
    return text;
}

static const char *parse_number(const char *text, int low, int high, int offset, int *result)
{
    long long value;
    text = parse_digits(skip_space(text), high > 99 ? 3 : high > 9 ? 2 : 1, &value);
    if (!text || value < low || value > high)
        return NULL;
    *result = value + offset;
    return text;
}

/* A sign counts towards a width that is given, as it does in strftime. */
static const char *parse_signed(const char *text, int width, int usual_digits, long long *result)
{
    text = skip_space(text);
    int negative = *text == '-', has_sign = negative || *text == '+';
    text = parse_digits(text + has_sign, width < 0 ? usual_digits : width - has_sign, result);
    if (text && negative)
        *result = -*result;
    return text;
}

/* For a year or a century. The result plus the offset must be an int that is not ABSENT. */
static const char *parse_year(const char *text, int width, int usual_digits, int offset, int *result)
{
    long long value;
    text = parse_signed(text, width, usual_digits, &value);
    if (!text || value <= (long long)INT_MIN - offset || value > (long long)INT_MAX - offset)
        return NULL;
    *result = value + offset;
    return text;
}

static const char *parse_short_year(const char *text, int *result)
{
    text = skip_space(text);
    return parse_number(text + (*text == '+'), 0, 99, 0, result);
}

static const char *parse_name(const char *text, const char *const *names, int count, int *result)
{
    for (int i = 0; i < count; i++) {
        size_t length = strlen(names[i]);
        if (length > 3 && strncasecmp(text, names[i], length))
            length = 3;
        if (!strncasecmp(text, names[i], length)) {
            *result = i;
            return text + length;
        }
    }
    return NULL;
}

static const char *parse_two_digits(const char *text, int high, int *result)
{
    return strspn(text, "0123456789") < 2 ? NULL : parse_number(text, 0, high, 0, result);
}

static const char *parse_offset(const char *text, int *seconds)
{
    text = skip_space(text);
    int hours, minutes = 0, sign = *text == '-' ? -1 : 1;
    if (*text == 'Z') {
        *seconds = 0;
        return text + 1;
    }
    if ((*text != '+' && *text != '-') || !(text = parse_two_digits(text + 1, 99, &hours)))
        return NULL;
    text += *text == ':' && isdigit((unsigned char)text[1]);
    if (isdigit((unsigned char)*text))
        text = parse_two_digits(text, 59, &minutes);
    *seconds = sign * (hours * 3600 + minutes * 60);
    return text;
}

/* Only UTC and the local zone are known, so any other name is passed over. */
static const char *parse_zone(const char *text, struct tm *t)
{
    text = skip_space(text);
    size_t length = strcspn(text, " \t\n\v\f\r");
    if (length == 3 && !strncmp(text, "UTC", 3))
        t->tm_isdst = 0;
    tzset();
    for (int is_dst = 1; is_dst >= 0; is_dst--)
        if (length == strlen(tzname[is_dst]) && !strncmp(text, tzname[is_dst], length))
            t->tm_isdst = is_dst;
    return text + length;
}

static const char *parse_seconds(const char *text, struct tm *t, struct pending *pending)
{
    time_t seconds;
    *pending = nothing_pending;
    text = parse_signed(text, -1, INT_MAX, &seconds);
    return text && localtime_r(&seconds, t) ? text : NULL;
}

static const char *parse_formatted(const char *text, const char *format, struct tm *t,
                                   struct pending *pending);

/* A width bounds the whole date, and without one the year may have any length. */
static const char *parse_date(const char *text, int width, struct tm *t, struct pending *pending)
{
    pending->has_year = 1;
    pending->century = pending->short_year = ABSENT;
    const char *start = skip_space(text);
    text = parse_year(start, width, INT_MAX, -1900, &t->tm_year);
    text = parse_formatted(text, "-%m-%d", t, pending);
    return text && (width < 0 || text - start <= width) ? text : NULL;
}

static const char *parse_conversion(const char *text, char conversion, int width, struct tm *t,
                                    struct pending *pending)
{
    static const char *const halves[] = {"AM", "PM"};
    switch (conversion) {
    case 'a':
    case 'A':
        pending->has_weekday = 1;
        return parse_name(text, weekday_names, 7, &t->tm_wday);
    case 'b':
    case 'B':
    case 'h':
        pending->has_month = 1;
        return parse_name(text, month_names, 12, &t->tm_mon);
    case 'C':
        return parse_year(text, width, 2, 0, &pending->century);
    case 'd':
    case 'e':
        pending->has_day = 1;
        return parse_number(text, 1, 31, 0, &t->tm_mday);
    case 'F':
        return parse_date(text, width, t, pending);
    case 'g':
        if ((text = parse_short_year(text, &pending->iso_year)))
            pending->iso_year += pending->iso_year < 69 ? 100 : 0;
        return text;
    case 'G':
        return parse_year(text, width, 4, -1900, &pending->iso_year);
    case 'H':
    case 'k':
        pending->clock_hour = ABSENT;
        return parse_number(text, 0, 23, 0, &t->tm_hour);
    case 'I':
    case 'l':
        return parse_number(text, 1, 12, 0, &pending->clock_hour);
    case 'j':
        pending->has_year_day = 1;
        return parse_number(text, 1, 366, -1, &t->tm_yday);
    case 'm':
        pending->has_month = 1;
        return parse_number(text, 1, 12, -1, &t->tm_mon);
    case 'M':
        return parse_number(text, 0, 59, 0, &t->tm_min);
    case 'n':
    case 't':
        return skip_space(text);
    case 'p':
    case 'P':
        return parse_name(text, halves, 2, &pending->afternoon);
    case 's':
        return parse_seconds(text, t, pending);
    case 'S':
        return parse_number(text, 0, 60, 0, &t->tm_sec);
    case 'u':
        pending->has_weekday = 1;
        if ((text = parse_number(text, 1, 7, 0, &t->tm_wday)))
            t->tm_wday %= 7;
        return text;
    case 'U':
    case 'W':
        pending->first_weekday = conversion == 'W';
        return parse_number(text, 0, 53, 0, &pending->week);
    case 'V':
        return parse_number(text, 1, 53, 0, &pending->iso_week);
    case 'w':
        pending->has_weekday = 1;
        return parse_number(text, 0, 6, 0, &t->tm_wday);
    case 'y':
        return parse_short_year(text, &pending->short_year);
    case 'Y':
        pending->has_year = 1;
        pending->century = pending->short_year = ABSENT;
        return parse_year(text, width, 4, -1900, &t->tm_year);
    case 'z':
        return parse_offset(text, &t->tm_gmtoff);
    case 'Z':
        return parse_zone(text, t);
    case '%':
        return *text == '%' ? text + 1 : NULL;
    default:
        return expansion_of(conversion) ? parse_formatted(text, expansion_of(conversion), t, pending)
                                        : NULL;
    }
}

static const char *parse_formatted(const char *text, const char *format, struct tm *t,
                                   struct pending *pending)
{
    for (; text && *format; format++) {
        if (isspace((unsigned char)*format)) {
            text = skip_space(text);
        } else if (*format != '%') {
            text = *text == *format ? text + 1 : NULL;
        } else {
            int width = -1;
            format = parse_width(format + 1 + strspn(format + 1, "0+_-^#"), &width);
            format += *format == 'E' || *format == 'O';
            if (!*format)
                return NULL;
            text = parse_conversion(text, *format, width, t, pending);
        }
    }
    return text;
}

static int weekday_of(long long year, int day)
{
    return floor_modulo(days_before_year(year) + day + 4, 7);
}

/* Finds the day of the year from a week and a weekday, and reports whether there were any. */
static int settle_week(struct tm *t, const struct pending *p)
{
    if (p->has_weekday && p->week != ABSENT) {
        int start = floor_modulo(p->first_weekday - weekday_of(t->tm_year + 1900LL, 0), 7);
        t->tm_yday = start + 7 * (p->week - 1) + floor_modulo(t->tm_wday - p->first_weekday, 7);
        return 1;
    }
    if (!p->has_weekday || p->iso_week == ABSENT || p->iso_year == ABSENT || p->iso_year == INT_MAX)
        return 0;
    /* The first week has the fourth of January. */
    long long year = p->iso_year + 1900LL;
    int day = 3 - (weekday_of(year, 3) + 6) % 7 + 7 * (p->iso_week - 1) + (t->tm_wday + 6) % 7;
    if (day < 0)
        day += 365 + is_leap(--year);
    else if (day >= 365 + is_leap(year))
        day -= 365 + is_leap(year++);
    t->tm_year = year - 1900;
    t->tm_yday = day;
    return 1;
}

/* Fills in the parts of the date that follow from those given. */
static void settle_date(struct tm *t, const struct pending *p)
{
    int has_date = p->has_month && p->has_day;
    int by_year_day = !has_date && (p->has_year_day ? p->has_year : settle_week(t, p));
    long long year = t->tm_year + 1900LL;
    if (by_year_day) {
        if (t->tm_yday < 0 || t->tm_yday >= 365 + is_leap(year))
            return;
        for (t->tm_mon = 11; days_before_month(year, t->tm_mon) > t->tm_yday;)
            t->tm_mon--;
        t->tm_mday = t->tm_yday - days_before_month(year, t->tm_mon) + 1;
    } else if (!p->has_day || (unsigned)t->tm_mon >= 12) {
        return;
    }
    int day = days_before_month(year, t->tm_mon) + t->tm_mday - 1;
    if (!p->has_year_day)
        t->tm_yday = day;
    if (!p->has_weekday)
        t->tm_wday = weekday_of(year, day);
}

char *strptime(const char *restrict text, const char *restrict format, struct tm *restrict t)
{
    struct pending p = nothing_pending;
    if (!(text = parse_formatted(text, format, t, &p)))
        return NULL;
    if (p.clock_hour != ABSENT)
        t->tm_hour = p.clock_hour % 12 + (p.afternoon == 1 ? 12 : 0);
    if (p.century != ABSENT) {
        long long year = p.century * 100LL + (p.short_year == ABSENT ? 0 : p.short_year);
        if (__builtin_sub_overflow(year, 1900, &t->tm_year))
            return NULL;
    } else if (p.short_year != ABSENT) {
        t->tm_year = p.short_year + (p.short_year < 69 ? 100 : 0);
    }
    p.has_year |= p.century != ABSENT || p.short_year != ABSENT;
    settle_date(t, &p);
    return (char *)text;
}
