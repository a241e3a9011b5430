/* A time zone is a list of changes from a file, followed by a yearly rule. Either may be absent. */
#ifndef TIME_ZONE_H
#define TIME_ZONE_H

#include "time/calendar.h"

/* How local time is reckoned for a while. */
struct period {
    int offset; /* seconds ahead of UTC */
    int is_dst;
    const char *name;
};

/* When in the year a change comes, by the local time before it. */
struct change {
    char form; /* 'J' and 'M' as in TZ, or 0 for a day counted from 0 */
    int month, week, day, second;
};

struct rule {
    struct period standard, summer; /* each is absent if it has no name */
    struct change start, end;
    int has_dates; /* or else they are those of the United States */
};

/* The contents of a TZif file (RFC 8536). */
struct history {
    unsigned char *file; /* null if there is none */
    const unsigned char *times, *kinds;
    unsigned count, time_size;
    struct period *periods;
};

/* Each returns 0 if there is no such thing, and leaves nothing to free. */
int __parse_zone_rule(const char *text, struct rule *rule);
int __read_zone_file(const char *path, struct history *history, struct rule *rule);

struct period __period_by_rule(const struct rule *rule, time_t time);

/* Returns null if the time is past the last change. */
const struct period *__period_in_history(const struct history *history, time_t time);

/* For the zone that tzset last found. */
struct period __period_at(time_t time);

/* Returns a copy that lasts for ever, since tm_zone outlives its zone. */
const char *__keep_zone_name(const char *name, size_t length);

#endif
