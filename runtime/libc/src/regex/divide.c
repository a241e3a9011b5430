/* Divides a match among the groups, from the root down. As POSIX asks, each part in turn takes the
 * longest text that leaves a match for the rest: the last position that both the part, run forward,
 * and the rest, run backward, can reach. Only a reference can prove such a division wrong, so only
 * with references are the other divisions kept to go back to. */
#include "regex/match.h"
#include <stdlib.h>

enum { NONE = -1 };

/* A node that must match exactly the text between two positions. */
struct goal {
    const struct node *node;
    const struct node *part; /* the child to go on with */
    int rounds;              /* that a repeat has matched */
    int from, to;
    int next; /* the index of the goal to meet afterward */
};

/* A way to meet a goal: its part ends at split, or with NONE a repeat stops. */
struct option {
    struct goal goal;
    int split;
    int goals, changes; /* the heights of those stacks */
};

struct change {
    int group;
    regmatch_t old;
};

#define STACK(type)          \
    struct {                 \
        type *items;         \
        int count, capacity; \
    }

#define PUSH(d, stack, ...)                                                                     \
    do {                                                                                        \
        if ((d)->stack.count == (d)->stack.capacity)                                            \
            (d)->stack.items =                                                                  \
                grow(d, (d)->stack.items, &(d)->stack.capacity, sizeof *(d)->stack.items);      \
        if (!(d)->out_of_memory)                                                                \
            (d)->stack.items[(d)->stack.count++] = __VA_ARGS__;                                 \
    } while (0)

struct divider {
    struct matcher *m;
    regmatch_t *groups;
    int current, out_of_memory;
    STACK(struct goal) goals;
    STACK(struct option) options; /* the best is on top */
    STACK(struct change) changes;
    char *ends, *starts; /* the marks of the forward and the backward run */
    struct {
        int entry, exit, from, to, reached;
    } backward; /* the latest such run, which the rounds of a loop share */
};

static void *grow(struct divider *d, void *items, int *capacity, size_t size)
{
    void *grown = reallocarray(items, 2 * *capacity + 8, size);
    if (grown)
        *capacity = 2 * *capacity + 8;
    d->out_of_memory |= !grown;
    return grown ? grown : items;
}

static void set_group(struct divider *d, int group, int from, int to)
{
    if (d->options.count)
        PUSH(d, changes, (struct change){group, d->groups[group]});
    d->groups[group] = (regmatch_t){from, to};
}

static void add_goal(struct divider *d, struct goal goal)
{
    goal.next = d->current;
    d->current = d->goals.count;
    PUSH(d, goals, goal);
}

static void require(struct divider *d, const struct node *node, int from, int to)
{
    if (node->captures)
        add_goal(d, (struct goal){node, node->child, 0, from, to});
}

/* Records an option that is better than those before it. */
static void offer(struct divider *d, const struct goal *goal, int split)
{
    if (!d->m->regex->has_references)
        d->options.count = 0;
    PUSH(d, options, (struct option){*goal, split, d->goals.count, d->changes.count});
}

/* Where a copy of a group's text ends, or NONE if there is none within the limit. */
static int match_reference(const struct divider *d, int group, int position, int limit)
{
    int source = d->groups[group].rm_so, flags = d->m->regex->flags;
    if (source == NONE)
        return NONE;
    while (source < d->groups[group].rm_eo) {
        if (position >= limit || fold_case(step_forward(d->m, &source), flags) !=
                                     fold_case(step_forward(d->m, &position), flags))
            return NONE;
    }
    return position;
}

static int run_forward(struct divider *d, const struct node *node, int from, int to)
{
    int entry = node->start[FORWARD];
    return __regex_run(d->m, FORWARD, entry, entry + node->size, from, to, d->ends);
}

static int matches(struct divider *d, const struct node *node, int from, int to)
{
    return run_forward(d, node, from, to) == to && d->ends[to];
}

/* Offers each end of the goal's part, from least on, after which the given backward code matches. */
static void offer_splits(struct divider *d, const struct goal *g, int least, int entry, int exit)
{
    if (d->backward.entry != entry || d->backward.exit != exit || d->backward.to != g->to ||
        d->backward.from > g->from) {
        int reached = __regex_run(d->m, BACKWARD, entry, exit, g->to, g->from, d->starts);
        d->backward = (__typeof__(d->backward)){entry, exit, g->from, g->to, reached};
    }
    if (least < d->backward.reached)
        least = d->backward.reached;
    if (g->part->kind == REFERENCE) {
        int split = match_reference(d, g->part->value, g->from, g->to);
        if (split >= least && d->starts[split])
            offer(d, g, split);
        return;
    }
    for (int split = least, last = run_forward(d, g->part, g->from, g->to); split <= last; split++) {
        if (d->ends[split] && d->starts[split])
            offer(d, g, split);
    }
}

/* A round may be empty only if it is needed, or is the last. An empty round is better than none at
 * all, but after others it is the last resort. */
static void offer_rounds(struct divider *d, const struct goal *g)
{
    const struct node *node = g->node;
    int needed = g->rounds < node->min, allowed = g->rounds < node->max;
    if (g->from < g->to) {
        int start = node->start[BACKWARD];
        if (allowed)
            offer_splits(d, g, g->from + !needed, start + round_offset(node, g->rounds + 1),
                         start + node->size);
        return;
    }
    if (!needed && !g->rounds)
        offer(d, g, NONE);
    if (allowed && matches(d, g->part, g->from, g->to))
        offer(d, g, g->to);
    if (!needed && g->rounds)
        offer(d, g, NONE);
}

/* Meets a goal, or else offers the ways in which it might be met. Returns whether it is met. */
static int examine(struct divider *d, const struct goal *g)
{
    const struct node *node = g->node, *part = g->part;
    switch (node->kind) {
    case GROUP:
        set_group(d, node->value, g->from, g->to);
        require(d, part, g->from, g->to);
        return 1;
    case REFERENCE:
        return match_reference(d, node->value, g->from, g->to) == g->to;
    case REPEAT:
        offer_rounds(d, g);
        return 0;
    case CHOICE:
        if (part->sibling)
            offer(d, g, NONE);
        if (matches(d, part, g->from, g->to))
            offer(d, g, g->to);
        return 0;
    default:
        if (!part->sibling)
            require(d, part, g->from, g->to);
        else if (part->kind == CHARACTER || part->kind == SET)
            offer(d, g, after_character(d->m, g->from));
        else
            offer_splits(d, g, g->from, node->start[BACKWARD], part->start[BACKWARD]);
        return !part->sibling;
    }
}

static void take_best_option(struct divider *d)
{
    struct option option = d->options.items[--d->options.count];
    while (d->changes.count > option.changes) {
        struct change change = d->changes.items[--d->changes.count];
        d->groups[change.group] = change.old;
    }
    d->goals.count = option.goals;
    d->current = option.goal.next;

    struct goal g = option.goal, rest = g;
    const struct node *node = g.node;
    if (node->kind == REPEAT) {
        if (option.split == NONE)
            return;
        for (int group = node->first_group; group < node->end_group; group++)
            set_group(d, group, NONE, NONE);
        rest.from = option.split;
        rest.rounds++;
        if (g.from < g.to || rest.rounds < node->min)
            add_goal(d, rest);
        /* Without references, only the last round leaves a trace. */
        if (option.split < g.to && !d->m->regex->has_references)
            return;
    } else if (node->kind == SEQUENCE || option.split == NONE) {
        rest.part = g.part->sibling;
        rest.from = option.split == NONE ? g.from : option.split;
        add_goal(d, rest);
    }
    if (option.split != NONE)
        require(d, g.part, g.from, option.split);
}

static int meet_goals(struct divider *d)
{
    while (d->current != NONE && !d->out_of_memory) {
        struct goal goal = d->goals.items[d->current];
        if (!d->options.count)
            d->goals.count = d->current;
        d->current = goal.next;
        if (examine(d, &goal) || d->out_of_memory)
            continue;
        if (!d->options.count)
            return REG_NOMATCH;
        take_best_option(d);
    }
    return d->out_of_memory ? REG_ESPACE : 0;
}

int __regex_divide(struct matcher *m, regmatch_t *groups)
{
    const struct node *root = m->regex->root;
    int from = groups[0].rm_so, to = groups[0].rm_eo, result = REG_NOMATCH;
    char *marks = reallocarray(NULL, 3, to + 1u);
    if (!marks)
        return REG_ESPACE;
    struct divider d = {m, groups, .ends = marks + to + 1, .backward.entry = NONE};
    d.starts = d.ends + to + 1;
    marks[to] = 1;
    if (m->regex->has_references)
        __regex_run(m, FORWARD, 0, root->size, from, to, marks);
    for (; to >= from && result == REG_NOMATCH; to--) {
        if (!marks[to])
            continue;
        groups[0].rm_eo = to;
        for (int i = 1; i <= m->regex->groups; i++)
            groups[i] = (regmatch_t){NONE, NONE};
        d.current = NONE;
        d.goals.count = d.changes.count = 0;
        require(&d, root, from, to);
        result = meet_goals(&d);
    }
    free(d.goals.items);
    free(d.options.items);
    free(d.changes.items);
    free(marks);
    return result;
}
