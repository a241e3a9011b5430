/* The files of the time zone database. Their leap seconds are passed over. */
#include "time/zone.h"
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum { LARGEST_FILE = 1 << 16, HEADER_SIZE = 44, PERIOD_SIZE = 6 };

struct header {
    unsigned utc_flags, standard_flags, leaps, changes, periods, letters;
    unsigned long long data_size;
};

static long long read_signed(const unsigned char *bytes, unsigned size)
{
    long long value = (signed char)bytes[0];
    for (unsigned i = 1; i < size; i++)
        value = value * 256 + bytes[i];
    return value;
}

/* Returns 0 unless the header and its data are all there. */
static int read_header(const unsigned char *p, const unsigned char *end,
                       unsigned long long time_size, struct header *h)
{
    if (end - p < HEADER_SIZE || memcmp(p, "TZif", 4))
        return 0;
    unsigned *counts[] = {&h->utc_flags, &h->standard_flags, &h->leaps,
                          &h->changes,   &h->periods,        &h->letters};
    for (int i = 0; i < 6; i++)
        *counts[i] = read_signed(p + 20 + 4 * i, 4);
    h->data_size = h->changes * (time_size + 1) + 1ULL * h->periods * PERIOD_SIZE + h->letters +
                   h->leaps * (time_size + 4) + h->standard_flags + h->utc_flags;
    return h->data_size <= (size_t)(end - p - HEADER_SIZE);
}

static int read_periods(const unsigned char *p, const struct header *h, struct period *periods)
{
    const char *letters = (const char *)p + h->periods * PERIOD_SIZE;
    for (unsigned i = 0; i < h->periods; i++, p += PERIOD_SIZE) {
        if (p[5] >= h->letters)
            return 0;
        const char *name = letters + p[5];
        periods[i] = (struct period){read_signed(p, 4), p[4] != 0,
                                     __keep_zone_name(name, strnlen(name, h->letters - p[5]))};
        if (!periods[i].name || periods[i].offset < -26 * HOUR || periods[i].offset > 26 * HOUR)
            return 0;
    }
    return 1;
}

/* A file of version 2 or later has its data twice, the second time with long times and a rule. */
static int parse(unsigned char *p, unsigned char *end, struct history *history, struct rule *rule)
{
    struct header h;
    if (!read_header(p, end, history->time_size = 4, &h))
        return 0;
    if (p[4] && !read_header(p += HEADER_SIZE + h.data_size, end, history->time_size = 8, &h))
        return 0;
    history->count = h.changes;
    history->times = p + HEADER_SIZE;
    history->kinds = history->times + h.changes * history->time_size;
    for (unsigned i = 0; i < h.changes; i++)
        if (history->kinds[i] >= h.periods)
            return 0;
    if (!h.periods || !(history->periods = calloc(h.periods, sizeof *history->periods)) ||
        !read_periods(history->kinds + h.changes, &h, history->periods))
        return 0;

    p += HEADER_SIZE + h.data_size;
    *rule = (struct rule){0};
    if (end - p > 2 && *p == '\n' && end[-1] == '\n') {
        end[-1] = 0;
        __parse_zone_rule((const char *)p + 1, rule);
    }
    return 1;
}

int __read_zone_file(const char *path, struct history *history, struct rule *rule)
{
    int fd = open(path, O_RDONLY);
    if (fd < 0)
        return 0;
    struct history h = {.file = malloc(LARGEST_FILE)};
    size_t size = 0;
    for (ssize_t got; h.file && (got = read(fd, h.file + size, LARGEST_FILE - size)) > 0;)
        size += got;
    close(fd);
    unsigned char *fitted = size ? realloc(h.file, size) : NULL;
    if (fitted)
        h.file = fitted;
    if (size && size < LARGEST_FILE && parse(h.file, h.file + size, &h, rule)) {
        *history = h;
        return 1;
    }
    free(h.file);
    free(h.periods);
    return 0;
}

const struct period *__period_in_history(const struct history *history, time_t time)
{
    unsigned low = 0, high = history->count;
    while (low < high) {
        unsigned middle = (low + high) / 2;
        if (read_signed(history->times + middle * history->time_size, history->time_size) <= time)
            low = middle + 1;
        else
            high = middle;
    }
    return low == history->count ? NULL : &history->periods[low ? history->kinds[low - 1] : 0];
}
