/* What -fprofile-generate adds to a unit. The compiler's pgo/count.go lays these out. */
#ifndef PROFILE_PROFILE_H
#define PROFILE_PROFILE_H

#include <stddef.h>

enum { TARGETS = 4 };

/* The functions that a call through a pointer reaches most often. */
struct call {
    struct target {
        const struct record *function;
        unsigned long long count;
    } targets[TARGETS];
};

struct record {
    const unsigned char *head; /* the start of its message, whose first field is its name */
    unsigned long long *counts;
    struct call *calls;
    size_t head_size, name_size, block_count, call_count;
};

struct unit {
    struct unit *next;
    const struct record *records;
    size_t count;
};

/* The call that is on its way to a target, or null. */
extern struct call *__profile_pending;

void __profile_arrive(const struct record *function);
void __profile_register(struct unit *unit, const struct record *records, size_t count);

#endif
