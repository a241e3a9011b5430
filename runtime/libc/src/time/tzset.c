/* The zone that TZ names, which is UTC if it names none. */
#include "time/zone.h"
#include <errno.h>
#include <stdlib.h>
#include <string.h>

char *tzname[2] = {"UTC", "UTC"};
long timezone;
int daylight;

static char *setting; /* the value of TZ from which these come, or null for none */
static struct history history;
static struct rule rule = {.standard.name = "UTC"};

const char *__keep_zone_name(const char *name, size_t length)
{
    static struct kept {
        struct kept *next;
        char name[];
    } *all;
    struct kept *kept = all;
    while (kept && (strncmp(kept->name, name, length) || kept->name[length]))
        kept = kept->next;
    if (!kept && (kept = calloc(1, sizeof *kept + length + 1))) {
        memcpy(kept->name, name, length);
        kept->next = all;
        all = kept;
    }
    return kept ? kept->name : NULL;
}

static void read_named_file(const char *name)
{
    const char *directory = getenv("TZDIR");
    if (*name == '/')
        directory = "";
    else if (!directory || !*directory)
        directory = "/usr/share/zoneinfo";
    char *path = malloc(strlen(directory) + strlen(name) + 2);
    if (path) {
        strcpy(stpcpy(stpcpy(path, directory), *directory ? "/" : ""), name);
        __read_zone_file(path, &history, &rule);
    }
    free(path);
}

static void load(const char *text)
{
    free(history.file);
    free(history.periods);
    history = (struct history){0};
    rule = (struct rule){.standard.name = "UTC"};
    text += *text == ':';

    /* The database knows better than a rule without dates, such as "EST5EDT". */
    if (*text && (!__parse_zone_rule(text, &rule) || (rule.summer.name && !rule.has_dates)))
        read_named_file(text);
    if (!rule.standard.name)
        rule.standard = history.periods[history.count ? history.kinds[history.count - 1] : 0];
}

/* The latest period of a kind that the zone has had, or null. */
static const struct period *latest(int is_dst)
{
    if (is_dst ? rule.summer.name != NULL : !rule.standard.is_dst)
        return is_dst ? &rule.summer : &rule.standard;
    for (unsigned i = history.count; i--;)
        if (history.periods[history.kinds[i]].is_dst == is_dst)
            return &history.periods[history.kinds[i]];
    return is_dst ? NULL : &rule.standard;
}

void tzset(void)
{
    const char *text = getenv("TZ");
    if (text && setting ? !strcmp(text, setting) : !text && !setting)
        return;
    int error = errno;
    free(setting);
    setting = text ? strdup(text) : NULL;
    load(setting ? setting : "");
    errno = error;

    const struct period *standard = latest(0), *summer = latest(1);
    tzname[0] = (char *)standard->name;
    tzname[1] = (char *)(summer ? summer : standard)->name;
    timezone = -standard->offset;
    daylight = summer != NULL;
}

struct period __period_at(time_t time)
{
    const struct period *period = __period_in_history(&history, time);
    return period ? *period : __period_by_rule(&rule, time);
}
