#include "time/calendar.h"
#include <errno.h>
#include <limits.h>
#include <time.h>

struct tm __shared_tm;

struct tm *__break_down(time_t time, struct tm *result)
{
    long long days = floor_divide(time, DAY);
    int second = time % DAY + (time % DAY < 0 ? DAY : 0);
    long long year = year_of_day(days);
    if (year - 1900 < INT_MIN || year - 1900 > INT_MAX) {
        errno = EOVERFLOW;
        return NULL;
    }
    int day = days - days_before_year(year), month = 11;
    while (days_before_month(year, month) > day)
        month--;

    *result = (struct tm){
        .tm_sec = second % 60,
        .tm_min = second / 60 % 60,
        .tm_hour = second / 3600,
        .tm_mday = day - days_before_month(year, month) + 1,
        .tm_mon = month,
        .tm_year = year - 1900,
        .tm_wday = floor_modulo(days + 4, 7),
        .tm_yday = day,
        .tm_zone = "UTC",
    };
    return result;
}

time_t __seconds_of(const struct tm *t)
{
    long long year = t->tm_year + 1900LL + floor_divide(t->tm_mon, 12);
    long long days = days_before_year(year) + days_before_month(year, floor_modulo(t->tm_mon, 12)) +
                     t->tm_mday - 1;
    return days * DAY + t->tm_hour * 3600LL + t->tm_min * 60LL + t->tm_sec;
}

struct tm *gmtime_r(const time_t *restrict time, struct tm *restrict result)
{
    return __break_down(*time, result);
}

struct tm *gmtime(const time_t *time)
{
    return __break_down(*time, &__shared_tm);
}

time_t timegm(struct tm *t)
{
    time_t time = __seconds_of(t);
    return __break_down(time, t) ? time : -1;
}
