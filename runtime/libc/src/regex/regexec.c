#include "regex/match.h"
#include <stdlib.h>
#include <string.h>

/* With references, what the automaton finds is only a candidate. */
static int find(struct matcher *m, int from, size_t wanted, regmatch_t *groups)
{
    const struct __regex *regex = m->regex;
    while (__regex_search(m, from, !wanted && !regex->has_references, groups)) {
        if (!regex->has_references && (wanted < 2 || !regex->groups))
            return 0;
        int result = __regex_divide(m, groups);
        if (result != REG_NOMATCH || groups->rm_so == m->length)
            return result;
        from = after_character(m, groups->rm_so);
    }
    return REG_NOMATCH;
}

int regexec(const regex_t *restrict compiled, const char *restrict text, size_t wanted,
            regmatch_t *restrict matches, int flags)
{
    const struct __regex *regex = compiled->__compiled;
    regmatch_t range = flags & REG_STARTEND ? matches[0] : (regmatch_t){0, strlen(text)};
    if (!regex || range.rm_so < 0 || range.rm_so > range.rm_eo)
        return REG_BADPAT;
    if (regex->flags & REG_NOSUB)
        wanted = 0;

    size_t states = regex->root->size + 1, count = regex->groups + 1;
    struct matcher m = {regex, text, range.rm_eo, flags};
    regmatch_t *groups =
        calloc(1, count * sizeof *groups + 2 * states * (sizeof(struct thread) + sizeof(int)));
    if (!groups)
        return REG_ESPACE;
    m.threads = (struct thread *)(groups + count);
    m.spare = m.threads + states;
    m.pending = (int *)(m.spare + states);
    m.visited = (unsigned *)(m.pending + states);

    int result = find(&m, range.rm_so, wanted, groups);
    for (size_t i = 0; !result && i < wanted; i++)
        matches[i] = i < count ? groups[i] : (regmatch_t){-1, -1};
    free(groups);
    return result;
}
