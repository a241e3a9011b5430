/* The state of one call of regexec. Positions are offsets in the subject. */
#ifndef REGEX_MATCH_H
#define REGEX_MATCH_H

#include "regex/tree.h"

/* An instruction that waits for a character, and where its match began. */
struct thread {
    int at, origin;
};

struct matcher {
    const struct __regex *regex;
    const char *text;
    int length, flags;

    /* Each of these has room for every instruction, and one more. */
    struct thread *threads, *spare;
    int *pending;
    unsigned *visited, stamp;

    int count;    /* of threads */
    int accepted; /* the earliest origin of a match that ends at this position, or -1 */
};

/* Finds the leftmost longest match at or after from, or just any match. */
int __regex_search(struct matcher *m, int from, int any, regmatch_t *match);

/* Runs the instructions from entry to exit, from one position toward a limit. Sets marks[i] to
 * whether they match as far as i, for each i up to the position that it returns. */
int __regex_run(struct matcher *m, enum direction way, int entry, int exit, int from, int limit,
                char *marks);

/* Finds the longest match that starts where groups[0] does and ends no later, and sets all the
 * groups. Returns 0, REG_NOMATCH or REG_ESPACE. */
int __regex_divide(struct matcher *m, regmatch_t *groups);

/* Returns the character after a position and moves past it. */
static inline int step_forward(const struct matcher *m, int *position)
{
    const char *p = m->text + *position;
    int c = read_character(&p, m->text + m->length);
    *position = p - m->text;
    return c;
}

static inline int after_character(const struct matcher *m, int position)
{
    step_forward(m, &position);
    return position;
}

#endif
