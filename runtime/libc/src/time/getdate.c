#include "time/calendar.h"
#include <errno.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

int getdate_err;

/* The values of getdate_err. */
enum { NO_SETTING = 1, NOT_OPENED, NO_STATUS, NOT_REGULAR, NOT_READ, NO_MEMORY, NO_MATCH, INVALID };

enum { ABSENT = INT_MIN };

static int matches(const char *text, const char *template, struct tm *t)
{
    *t = (struct tm){ABSENT, ABSENT, ABSENT, ABSENT, ABSENT, ABSENT, ABSENT, .tm_isdst = -1};
    text = strptime(text + strspn(text, " \t\n\v\f\r"), template, t);
    return text && !text[strspn(text, " \t\n\v\f\r")];
}

static int match_any(const char *text, struct tm *t)
{
    const char *path = getenv("DATEMSK");
    struct stat status;
    if (!path || !*path)
        return NO_SETTING;
    FILE *file = fopen(path, "r");
    if (!file)
        return NOT_OPENED;
    int error = fstat(fileno(file), &status) ? NO_STATUS
                : !S_ISREG(status.st_mode)   ? NOT_REGULAR
                                             : NO_MATCH;
    char *line = NULL;
    for (size_t capacity = 0; error == NO_MATCH && !feof(file);) {
        if (getline(&line, &capacity, file) >= 0)
            error = matches(text, line, t) ? 0 : NO_MATCH;
        else if (!feof(file))
            error = errno == ENOMEM ? NO_MEMORY : NOT_READ;
    }
    free(line);
    fclose(file);
    return error;
}

static int or_else(int value, int otherwise)
{
    return value == ABSENT ? otherwise : value;
}

/* What the text leaves out is the first that fits from now on. */
static int complete(struct tm *t)
{
    struct tm now, given = *t;
    localtime_r(&(time_t){time(NULL)}, &now);
    int has_time = given.tm_hour != ABSENT || given.tm_min != ABSENT || given.tm_sec != ABSENT;
    t->tm_hour = or_else(given.tm_hour, has_time ? 0 : now.tm_hour);
    t->tm_min = or_else(given.tm_min, has_time ? 0 : now.tm_min);
    t->tm_sec = or_else(given.tm_sec, has_time ? 0 : now.tm_sec);
    t->tm_mon = or_else(given.tm_mon, now.tm_mon);
    t->tm_year = or_else(given.tm_year, now.tm_year + (t->tm_mon < now.tm_mon));
    t->tm_mday = or_else(given.tm_mday, given.tm_mon == ABSENT ? now.tm_mday : 1);

    long long year = t->tm_year + 1900LL;
    if (given.tm_mday != ABSENT) {
        if (t->tm_mday >
            days_before_month(year, t->tm_mon + 1) - days_before_month(year, t->tm_mon))
            return INVALID;
    } else if (given.tm_wday != ABSENT) {
        t->tm_mday += floor_modulo(given.tm_wday - (floor_divide(__seconds_of(t), DAY) + 4), 7);
    } else if (given.tm_mon == ABSENT && given.tm_year == ABSENT) {
        t->tm_mday += t->tm_hour < now.tm_hour;
    }
    t->tm_wday = ABSENT;
    mktime(t);
    return t->tm_wday == ABSENT ? INVALID : 0;
}

int getdate_r(const char *restrict text, struct tm *restrict t)
{
    int error = match_any(text, t);
    return error ? error : complete(t);
}

struct tm *getdate(const char *text)
{
    static struct tm result;
    int error = getdate_r(text, &result);
    if (error)
        getdate_err = error;
    return error ? NULL : &result;
}
