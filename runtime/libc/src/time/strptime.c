#include "time/calendar.h"
#include <ctype.h>
#include <string.h>
#include <time.h>

/* What can be settled only when the whole text is read. Each field is -1 until it is given. */
struct pending {
    int century, short_year, afternoon, clock_hour, has_date;
};

/* Each parser returns the end of what it read, or NULL. */
static const char *parse_number(const char *text, int low, int high, int offset, int *result)
{
    while (isspace((unsigned char)*text))
        text++;
    if (!isdigit((unsigned char)*text))
        return NULL;
    int value = 0;
    for (int room = high; room && isdigit((unsigned char)*text); room /= 10)
        value = value * 10 + (*text++ - '0');
    if (value < low || value > high)
        return NULL;
    *result = value + offset;
    return text;
}

static const char *parse_name(const char *text, const char *const *names, int count, int *result)
{
    for (int i = 0; i < count; i++) {
        size_t length = strlen(names[i]);
        if (strncasecmp(text, names[i], length))
            length = 3;
        if (!strncasecmp(text, names[i], length)) {
            *result = i;
            return text + strnlen(names[i], length);
        }
    }
    return NULL;
}

static const char *parse_offset(const char *text, int *seconds)
{
    int hours, minutes = 0, sign = *text == '-' ? -1 : 1;
    if (*text == 'Z') {
        *seconds = 0;
        return text + 1;
    }
    if ((*text != '+' && *text != '-') || !(text = parse_number(text + 1, 0, 99, 0, &hours)))
        return NULL;
    text += *text == ':';
    if (isdigit((unsigned char)*text))
        text = parse_number(text, 0, 59, 0, &minutes);
    *seconds = sign * (hours * 3600 + minutes * 60);
    return text;
}

static const char *parse_conversion(const char *text, char conversion, struct tm *t,
                                    struct pending *pending)
{
    static const char *const halves[] = {"AM", "PM"};
    int ignored;
    switch (conversion) {
    case 'a':
    case 'A':
        return parse_name(text, weekday_names, 7, &t->tm_wday);
    case 'b':
    case 'B':
    case 'h':
        return parse_name(text, month_names, 12, &t->tm_mon);
    case 'C':
        return parse_number(text, 0, 99, 0, &pending->century);
    case 'd':
    case 'e':
        pending->has_date = 1;
        return parse_number(text, 1, 31, 0, &t->tm_mday);
    case 'H':
    case 'k':
        return parse_number(text, 0, 23, 0, &t->tm_hour);
    case 'I':
    case 'l':
        return parse_number(text, 1, 12, 0, &pending->clock_hour);
    case 'j':
        return parse_number(text, 1, 366, -1, &t->tm_yday);
    case 'm':
        return parse_number(text, 1, 12, -1, &t->tm_mon);
    case 'M':
        return parse_number(text, 0, 59, 0, &t->tm_min);
    case 'p':
        return parse_name(text, halves, 2, &pending->afternoon);
    case 'S':
        return parse_number(text, 0, 60, 0, &t->tm_sec);
    case 'U':
    case 'W':
        return parse_number(text, 0, 53, 0, &ignored);
    case 'w':
        return parse_number(text, 0, 6, 0, &t->tm_wday);
    case 'y':
        return parse_number(text, 0, 99, 0, &pending->short_year);
    case 'Y':
        return parse_number(text, 0, 9999, -1900, &t->tm_year);
    case 'z':
        return parse_offset(text, &t->tm_gmtoff);
    case '%':
        return *text == '%' ? text + 1 : NULL;
    default:
        return NULL;
    }
}

static const char *parse_formatted(const char *text, const char *format, struct tm *t,
                                   struct pending *pending)
{
    for (; text && *format; format++) {
        int converts = *format == '%' && format[1];
        if (converts)
            format += (format[1] == 'E' || format[1] == 'O') && format[2] ? 2 : 1;
        if (converts ? *format == 'n' || *format == 't' : isspace((unsigned char)*format))
            text += strspn(text, " \t\n\v\f\r");
        else if (!converts)
            text = *text == *format ? text + 1 : NULL;
        else if (expansion_of(*format))
            text = parse_formatted(text, expansion_of(*format), t, pending);
        else
            text = parse_conversion(text, *format, t, pending);
    }
    return text;
}

char *strptime(const char *restrict text, const char *restrict format, struct tm *restrict t)
{
    struct pending p = {-1, -1, -1, -1, -1};
    if (!(text = parse_formatted(text, format, t, &p)))
        return NULL;
    if (p.clock_hour >= 0)
        t->tm_hour = p.clock_hour % 12 + (p.afternoon == 1 ? 12 : 0);
    if (p.century >= 0)
        t->tm_year = p.century * 100 - 1900 + (p.short_year < 0 ? 0 : p.short_year);
    else if (p.short_year >= 0)
        t->tm_year = p.short_year + (p.short_year < 69 ? 100 : 0);
    if (p.has_date > 0 && (unsigned)t->tm_mon < 12) {
        long long year = t->tm_year + 1900LL;
        t->tm_yday = days_before_month(year, t->tm_mon) + t->tm_mday - 1;
        t->tm_wday = floor_modulo(days_before_year(year) + t->tm_yday + 4, 7);
    }
    return (char *)text;
}
