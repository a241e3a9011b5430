#include "examples/counter/counts.h"

#include <stdlib.h>
#include <string.h>

struct count {
    const char *name;
    long calls;
    struct count *next;
};

static struct count *find(const char *name)
{
    static struct count *all;
    struct count **link = &all;
    while (*link && strcmp((*link)->name, name) != 0)
        link = &(*link)->next;
    if (!*link) {
        if (!(*link = malloc(sizeof **link)))
            abort();
        **link = (struct count){.name = name};
    }
    return *link;
}

// The stage inserts the calls of this.
void count_call(const char *name) { find(name)->calls++; }

long calls_of(const char *name) { return find(name)->calls; }
