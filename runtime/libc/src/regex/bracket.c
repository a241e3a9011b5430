/* Bracket expressions. Characters collate by their numbers, each equivalent only to itself. */
#include "regex/tree.h"
#include <string.h>

static int has_member(const struct set *set, int c)
{
    for (const struct member *m = set->members; m; m = m->next) {
        if (m->class ? c < STRAY_BYTE && iswctype(c, m->class) : m->low <= c && c <= m->high)
            return 1;
    }
    return 0;
}

int __regex_in_set(const struct set *set, int c, int flags)
{
    int found = has_member(set, c);
    if (!found && (flags & REG_ICASE))
        found = has_member(set, towlower(c)) || has_member(set, towupper(c));
    return found != set->inverted;
}

/* Reads a character, [.c.], [=c=] or [:class:]. Returns whether it may be an end of a range. */
static int read_member(struct parser *p, struct member *m)
{
    if (!*p->next) {
        fail(p, REG_EBRACK);
        return 0;
    }
    char mark = p->next[0] == '[' ? p->next[1] : 0;
    if (mark != '.' && mark != '=' && mark != ':') {
        m->low = m->high = read_character(&p->next, p->end);
        return 1;
    }
    const char *name = p->next + 2, *end = strstr(name, (char[]){mark, ']', 0});
    if (!end) {
        fail(p, REG_EBRACK);
        return 0;
    }
    p->next = end + 2;
    if (mark == ':') {
        char copy[8] = "";
        m->class = wctype(memcpy(copy, name, end - name < 8 ? end - name : 0));
        if (!m->class)
            fail(p, REG_ECTYPE);
    } else {
        m->low = m->high = read_character(&name, p->end);
        if (name != end)
            fail(p, REG_ECOLLATE);
    }
    return mark == '.';
}

static int at_range(const struct parser *p)
{
    return p->next[0] == '-' && p->next[1] && p->next[1] != ']';
}

struct set *__regex_bracket(struct parser *p)
{
    struct set *set = __regex_allocate(p, sizeof *set);
    if (!set)
        return NULL;
    set->inverted = *p->next == '^';
    p->next += set->inverted;
    do {
        struct member *m = __regex_allocate(p, sizeof *m), last = {0};
        if (!m)
            return NULL;
        int may_start = read_member(p, m);
        if (at_range(p)) {
            p->next++;
            if (!may_start || !read_member(p, &last) || last.low < m->low || at_range(p))
                fail(p, REG_ERANGE);
            m->high = last.low;
        }
        if (p->error)
            return NULL;
        m->next = set->members;
        set->members = m;
    } while (*p->next != ']');
    p->next++;

    for (int c = 0; c < 128; c++)
        set->ascii[c / 32] |= (unsigned)__regex_in_set(set, c, p->regex->flags) << c % 32;
    return set;
}
