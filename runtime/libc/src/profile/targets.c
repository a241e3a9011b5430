#include "profile/profile.h"

struct call *__profile_pending;

/* A target that finds no place costs the rarest one a count, and takes its place at zero. So the
 * frequent ones stay, and no count is too high. */
static void note(struct call *call, const struct record *function)
{
    struct target *rarest = call->targets;
    for (struct target *t = call->targets; t < call->targets + TARGETS; t++) {
        if (t->function == function) {
            t->count++;
            return;
        }
        if (t->count < rarest->count)
            rarest = t;
    }
    if (rarest->count)
        rarest->count--;
    else
        *rarest = (struct target){function, 1};
}

void __profile_arrive(const struct record *function)
{
    if (__profile_pending)
        note(__profile_pending, function);
    __profile_pending = NULL;
}
