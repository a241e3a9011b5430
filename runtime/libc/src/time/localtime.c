#include "time/zone.h"
#include <errno.h>

/* Beyond this no year fits in an int, and within it no sum overflows. */
#define FARTHEST (1LL << 57)

static struct tm *break_down_locally(time_t time, struct tm *result)
{
    if (time > FARTHEST || time < -FARTHEST) {
        errno = EOVERFLOW;
        return NULL;
    }
    struct period period = __period_at(time);
    if (!__break_down(time + period.offset, result))
        return NULL;
    result->tm_isdst = period.is_dst;
    result->tm_gmtoff = period.offset;
    result->tm_zone = period.name;
    return result;
}

struct tm *localtime_r(const time_t *restrict time, struct tm *restrict result)
{
    tzset();
    return break_down_locally(*time, result);
}

struct tm *localtime(const time_t *time)
{
    return localtime_r(time, &__shared_tm);
}

/* The period by which to read a local time. One that comes twice is read as the first, and one that
 * the clocks skip by the period before, unless is_dst tells otherwise. */
static struct period period_for(time_t local, int is_dst)
{
    enum { WEEK = 7 * DAY, REACH = 7 * 366 * DAY };
    struct period before = __period_at(local - 26 * HOUR), after = __period_at(local + 26 * HOUR);
    struct period candidates[] = {before, __period_at(local - before.offset), after};
    const struct period *fitting = NULL;
    for (int i = 0; i < 3; i++) {
        struct period found = __period_at(local - candidates[i].offset);
        if (found.offset != candidates[i].offset)
            continue;
        if (is_dst < 0 || found.is_dst == (is_dst > 0))
            return found;
        if (!fitting)
            fitting = &candidates[i];
    }

    /* The caller says that it is summer time when it is not, or the reverse. */
    for (int distance = 0; is_dst >= 0 && daylight && distance < REACH; distance += WEEK) {
        for (int side = -1; side <= 1; side += 2) {
            struct period near = __period_at(local + side * (distance + 26 * HOUR));
            if (near.is_dst == (is_dst > 0))
                return near;
        }
    }
    return fitting ? *fitting : before;
}

time_t mktime(struct tm *t)
{
    tzset();

    /* Seconds beyond their range count as time that passes, across any change of the clocks. */
    time_t local = __seconds_of(t);
    int beyond = t->tm_sec < 0 ? t->tm_sec : t->tm_sec > 59 ? t->tm_sec - 59 : 0;
    time_t time = local - period_for(local - beyond, t->tm_isdst).offset;
    return break_down_locally(time, t) ? time : -1;
}
