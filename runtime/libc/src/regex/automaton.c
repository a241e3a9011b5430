/* Runs an automaton in all its states at once, in time proportional to the text and the code. */
#include "regex/match.h"
#include <string.h>

static int step_backward(const struct matcher *m, int *position)
{
    int end = *position, start = end - 1;
    while (!is_single_byte() && start > 0 && end - start < 4 && (m->text[start] & 0xc0) == 0x80)
        start--;
    *position = start;
    int c = step_forward(m, &start);
    if (start == end)
        return c;
    *position = end - 1;
    return STRAY_BYTE + (unsigned char)m->text[end - 1];
}

static int is_word(int c)
{
    return c == '_' || (c < STRAY_BYTE && iswalnum(c));
}

static int holds(const struct matcher *m, enum assertion assertion, int at)
{
    int lines = m->regex->flags & REG_NEWLINE;
    if (assertion == LINE_START)
        return at ? lines && m->text[at - 1] == '\n' : !(m->flags & REG_NOTBOL);
    if (assertion == LINE_END)
        return at < m->length ? lines && m->text[at] == '\n' : !(m->flags & REG_NOTEOL);
    if (assertion == TEXT_START || assertion == TEXT_END)
        return at == (assertion == TEXT_START ? 0 : m->length);
    int before = at > 0 && is_word(step_backward(m, &(int){at}));
    int after = at < m->length && is_word(step_forward(m, &(int){at}));
    if (before == after)
        return assertion == NO_WORD_EDGE;
    return assertion == WORD_EDGE || assertion == (after ? WORD_START : WORD_END);
}

static void clear_threads(struct matcher *m)
{
    m->count = 0;
    m->accepted = -1;
    if (!++m->stamp) {
        memset(m->visited, 0, (m->regex->root->size + 1) * sizeof *m->visited);
        m->stamp = 1;
    }
}

/* Adds the threads that one leads to without reading. The first to reach an instruction keeps it. */
static void add_thread(struct matcher *m, const struct instruction *code, int exit,
                       struct thread thread, int position)
{
    int pending = 0;
    for (int at = thread.at;; at = m->pending[--pending]) {
        while (m->visited[at] != m->stamp) {
            m->visited[at] = m->stamp;
            if (at == exit)
                m->accepted = thread.origin;
            else if (code[at].kind == JUMP)
                at = code[at].target;
            else if (code[at].kind == FORK)
                m->pending[pending++] = code[at++].target;
            else if (code[at].kind == ASSERTION)
                at += holds(m, code[at].value, position);
            else
                m->threads[m->count++] = (struct thread){at, thread.origin};
        }
        if (!pending)
            return;
    }
}

/* Moves the threads over the character c, which leads to a position. */
static void advance(struct matcher *m, const struct instruction *code, int exit, int c, int position)
{
    struct thread *old = m->threads, *end = old + m->count;
    m->threads = m->spare;
    m->spare = old;
    clear_threads(m);
    int flags = m->regex->flags, folded = fold_case(c, flags);
    for (; old < end; old++) {
        const struct instruction *i = &code[old->at];
        if (i->kind == CHARACTER ? i->value == folded
            : c < 128            ? i->set->ascii[c / 32] >> c % 32 & 1
                                 : __regex_in_set(i->set, c, flags))
            add_thread(m, code, exit, (struct thread){old->at + 1, old->origin}, position);
    }
}

/* The threads stay in the order of their origins. */
int __regex_search(struct matcher *m, int position, int any, regmatch_t *match)
{
    const struct instruction *code = m->regex->code[FORWARD];
    int exit = m->regex->root->size, found = 0;
    for (clear_threads(m);;) {
        if (!found)
            add_thread(m, code, exit, (struct thread){0, position}, position);
        if (m->accepted >= 0) {
            found = 1;
            *match = (regmatch_t){m->accepted, position};
            while (m->count && m->threads[m->count - 1].origin > m->accepted)
                m->count--;
        }
        if (position == m->length || (found && (any || !m->count)))
            return found;
        int c = step_forward(m, &position);
        advance(m, code, exit, c, position);
    }
}

int __regex_run(struct matcher *m, enum direction way, int entry, int exit, int position, int limit,
                char *marks)
{
    const struct instruction *code = m->regex->code[way];
    int step = way == FORWARD ? 1 : -1;
    clear_threads(m);
    add_thread(m, code, exit, (struct thread){entry}, position);
    for (;;) {
        marks[position] = m->accepted >= 0;
        if (!m->count || position == limit)
            return position;
        int next = position, c = way == FORWARD ? step_forward(m, &next) : step_backward(m, &next);
        if ((limit - next) * step < 0)
            return position;
        while ((position += step) != next)
            marks[position] = 0;
        advance(m, code, exit, c, position);
    }
}
