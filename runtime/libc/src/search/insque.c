#include <search.h>

/* The start of the caller's own structure. */
struct __attribute__((may_alias)) links {
    struct links *next, *previous;
};

void insque(void *element, void *after)
{
    struct links *new = element, *previous = after, *next = previous ? previous->next : NULL;
    new->next = next;
    new->previous = previous;
    if (previous)
        previous->next = new;
    if (next)
        next->previous = new;
}

void remque(void *element)
{
    struct links *old = element;
    if (old->next)
        old->next->previous = old->previous;
    if (old->previous)
        old->previous->next = old->next;
}
