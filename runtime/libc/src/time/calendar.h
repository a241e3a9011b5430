/* The Gregorian calendar, extended to every year. */
#ifndef TIME_CALENDAR_H
#define TIME_CALENDAR_H

#include <time.h>

enum { HOUR = 3600, DAY = 86400 };

/* Fills in the fields for a time in UTC. Returns null, with errno set, if the year is too large. */
struct tm *__break_down(time_t time, struct tm *result);

/* The time for which the fields stand in UTC. They may be out of their ranges. */
time_t __seconds_of(const struct tm *t);

/* What gmtime and localtime return. */
extern struct tm __shared_tm;

static const char *const weekday_names[] = {"Sunday",   "Monday", "Tuesday", "Wednesday",
                                            "Thursday", "Friday", "Saturday"};
static const char *const month_names[] = {"January",   "February", "March",    "April",
                                          "May",       "June",     "July",     "August",
                                          "September", "October",  "November", "December"};

static inline long long floor_divide(long long n, int divisor)
{
    return n / divisor - (n % divisor < 0);
}

static inline int floor_modulo(long long n, int divisor)
{
    return n - floor_divide(n, divisor) * divisor;
}

static inline int is_leap(long long year)
{
    return year % 4 == 0 && (year % 100 != 0 || year % 400 == 0);
}

/* The days from 1 January 1970 to 1 January of a year. */
static inline long long days_before_year(long long year)
{
    return 365 * (year - 1970) + floor_divide(year - 1969, 4) - floor_divide(year - 1901, 100) +
           floor_divide(year - 1601, 400);
}

static inline long long year_of_day(long long days)
{
    /* Four hundred years have 146,097 days. That puts the year within one of the truth. */
    long long year = 1971 + floor_divide(days * 400, 146097);
    while (days_before_year(year) > days)
        year--;
    return year;
}

/* The days of a year before a month, counted from 0. */
static inline int days_before_month(long long year, int month)
{
    static const short days[] = {0, 31, 59, 90, 120, 151, 181, 212, 243, 273, 304, 334, 365};
    return days[month] + (month > 1 && is_leap(year));
}

/* Reads the width of a conversion, if it has one, and returns what follows. */
static inline const char *parse_width(const char *format, int *width)
{
    enum { WIDEST = 100000000 };
    for (int value = 0; *format >= '0' && *format <= '9'; format++)
        *width = value = value < WIDEST ? value * 10 + (*format - '0') : value;
    return format;
}

/* What a conversion of strftime or strptime is short for, or null. */
static inline const char *expansion_of(char conversion)
{
    switch (conversion) {
    case 'c':
        return "%a %b %e %H:%M:%S %Y";
    case 'D':
    case 'x':
        return "%m/%d/%y";
    case 'r':
        return "%I:%M:%S %p";
    case 'R':
        return "%H:%M";
    case 'T':
    case 'X':
        return "%H:%M:%S";
    default:
        return 0;
    }
}

#endif
