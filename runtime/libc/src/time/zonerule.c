/* Rules such as "CET-1CEST,M3.5.0,M10.5.0/3". The parsers return what follows, or null, and pass
 * a null on. */
#include "time/zone.h"
#include <ctype.h>

static const char *parse_mark(const char *p, char mark)
{
    return p && *p == mark ? p + 1 : NULL;
}

static const char *parse_number(const char *p, int least, int most, int *number)
{
    if (!p || !isdigit(*p))
        return NULL;
    *number = 0;
    p = parse_width(p, number);
    return *number >= least && *number <= most ? p : NULL;
}

static const char *parse_time(const char *p, int most_hours, int *seconds)
{
    if (!p)
        return NULL;
    int sign = *p == '-' ? -1 : 1, part = 0;
    p = parse_number(p + (*p == '-' || *p == '+'), 0, most_hours, &part);
    *seconds = p ? sign * part * HOUR : 0;
    for (int unit = 60; unit && p && *p == ':'; unit /= 60)
        if ((p = parse_number(p + 1, 0, 59, &part)))
            *seconds += sign * part * unit;
    return p;
}

static const char *parse_name(const char *p, const char **name)
{
    int quoted = *p == '<';
    const char *start = p += quoted;
    while (isalpha(*p) || (quoted && (isdigit(*p) || *p == '+' || *p == '-')))
        p++;
    if (p - start < 3 || !(*name = __keep_zone_name(start, p - start)))
        return NULL;
    return quoted ? parse_mark(p, '>') : p;
}

/* TZ counts its offsets westward. */
static const char *parse_offset(const char *p, int *offset)
{
    p = parse_time(p, 24, offset);
    *offset = -*offset;
    return p;
}

static const char *parse_change(const char *p, struct change *change)
{
    if (!(p = parse_mark(p, ',')))
        return NULL;
    *change = (struct change){.form = *p == 'M' || *p == 'J' ? *p++ : 0, .second = 2 * HOUR};
    if (change->form == 'M') {
        p = parse_number(p, 1, 12, &change->month);
        p = parse_number(parse_mark(p, '.'), 1, 5, &change->week);
        p = parse_number(parse_mark(p, '.'), 0, 6, &change->day);
    } else {
        p = parse_number(p, change->form == 'J', 365, &change->day);
    }
    return p && *p == '/' ? parse_time(p + 1, 167, &change->second) : p;
}

int __parse_zone_rule(const char *text, struct rule *rule)
{
    struct rule r = {.start = {'M', 3, 2, 0, 2 * HOUR}, .end = {'M', 11, 1, 0, 2 * HOUR}};
    const char *p = parse_offset(parse_name(text, &r.standard.name), &r.standard.offset);
    if (p && *p) {
        r.summer = (struct period){r.standard.offset + HOUR, 1};
        p = parse_name(p, &r.summer.name);
        if (p && *p && *p != ',')
            p = parse_offset(p, &r.summer.offset);
        if ((r.has_dates = p && *p))
            p = parse_change(parse_change(p, &r.start), &r.end);
    }
    if (!p || *p)
        return 0;
    *rule = r;
    return 1;
}

static time_t time_of(const struct change *change, long long year, int offset)
{
    long long day = days_before_year(year);
    if (change->form == 'M') {
        long long next_month = day + days_before_month(year, change->month);
        day += days_before_month(year, change->month - 1);
        day += floor_modulo(change->day - (day + 4), 7) + 7 * (change->week - 1);
        if (day >= next_month)
            day -= 7;
    } else if (change->form == 'J') {
        day += change->day - 1 + (change->day > 31 + 28 && is_leap(year));
    } else {
        day += change->day;
    }
    return day * DAY + change->second - offset;
}

/* The latest change decides. One may fall some days outside its own year. */
struct period __period_by_rule(const struct rule *rule, time_t time)
{
    if (!rule->summer.name)
        return rule->standard;
    long long this_year = year_of_day(floor_divide(time, DAY));
    time_t latest = time - 1000LL * DAY;
    int is_dst = 0;
    for (long long year = this_year - 2; year <= this_year + 1; year++) {
        time_t start = time_of(&rule->start, year, rule->standard.offset);
        time_t end = time_of(&rule->end, year, rule->summer.offset);
        if (start <= time && start >= latest) {
            latest = start;
            is_dst = 1;
        }
        if (end <= time && end >= latest) {
            latest = end;
            is_dst = 0;
        }
    }
    return is_dst ? rule->summer : rule->standard;
}
