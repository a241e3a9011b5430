/* Turns the tree into automata. The instructions of a node are contiguous and leave only by their
 * end, so any node can be run alone. */
#include "regex/tree.h"
#include <stdlib.h>
#include <string.h>

enum { MAX_INSTRUCTIONS = 1 << 20 };

void *__regex_allocate(struct parser *p, size_t size)
{
    void **block = calloc(1, sizeof *block + size);
    if (!block)
        return fail(p, REG_ESPACE);
    *block = p->regex->blocks;
    p->regex->blocks = block;
    return block + 1;
}

/* Sets and returns the size of a node, which is MAX_INSTRUCTIONS if it is too large. */
static int measure(struct node *node)
{
    long long size = 0;
    switch (node->kind) {
    case SEQUENCE:
    case CHOICE:
    case GROUP:
        for (struct node *child = node->child; child; child = child->sibling)
            size += measure(child) + (node->kind == CHOICE && child->sibling ? 2 : 0);
        break;
    case REPEAT:
        size = measure(node->child);
        size = node->min * size +
               (node->max == UNBOUNDED ? size + 2 : (node->max - node->min) * (size + 1));
        break;
    case REFERENCE:
        size = node->child->size;
        break;
    default:
        size = 1;
    }
    return node->size = size < MAX_INSTRUCTIONS ? size : MAX_INSTRUCTIONS;
}

/* Writes a node's instructions from the index at. No automaton can match a reference, so one
 * stands for a loose copy of its group, without assertions, which accepts all that it could. */
static void emit(struct instruction *code, enum direction way, struct node *node, int at, int loose)
{
    int end = at + node->size;
    struct node *child = node->child;
    if (!loose)
        node->start[way] = at;
    if (loose && !node->size)
        return;
    switch (node->kind) {
    case SEQUENCE:
        for (int done = 0; child; done += child->size, child = child->sibling)
            emit(code, way, child, way == FORWARD ? at + done : end - done - child->size, loose);
        break;
    case CHOICE:
        for (; child->sibling; child = child->sibling) {
            int next = at + child->size + 2;
            code[at] = (struct instruction){FORK, {next}};
            emit(code, way, child, at + 1, loose);
            code[next - 1] = (struct instruction){JUMP, {end}};
            at = next;
        }
        emit(code, way, child, at, loose);
        break;
    case REPEAT:
        for (int i = 0; i < node->min && (!i || child->size); i++, at += child->size)
            emit(code, way, child, at, loose);
        if (node->max == UNBOUNDED)
            code[--end] = (struct instruction){JUMP, {at}};
        for (; at < end; at += child->size + 1) {
            code[at] = (struct instruction){FORK, {end + (node->max == UNBOUNDED)}};
            emit(code, way, child, at + 1, loose);
        }
        break;
    case GROUP:
    case REFERENCE:
        emit(code, way, child, at, loose || node->kind == REFERENCE);
        break;
    case SET:
        code[at] = (struct instruction){SET, {.set = node->set}};
        break;
    default:
        code[at] = loose && node->kind == ASSERTION ? (struct instruction){JUMP, {end}}
                                                    : (struct instruction){node->kind, {node->value}};
    }
}

int regcomp(regex_t *restrict result, const char *restrict pattern, int flags)
{
    struct __regex *regex = result->__compiled = calloc(1, sizeof *regex);
    if (!regex)
        return REG_ESPACE;
    regex->flags = flags;
    struct parser p = {regex, pattern, pattern + strlen(pattern)};
    regex->root = __regex_parse(&p);
    if (!p.error && measure(regex->root) == MAX_INSTRUCTIONS)
        p.error = REG_ESPACE;
    for (int way = FORWARD; way <= BACKWARD && !p.error; way++) {
        if ((regex->code[way] = __regex_allocate(&p, regex->root->size * sizeof **regex->code)))
            emit(regex->code[way], way, regex->root, 0, 0);
    }
    result->re_nsub = regex->groups;
    if (p.error)
        regfree(result);
    return p.error;
}

void regfree(regex_t *compiled)
{
    struct __regex *regex = compiled->__compiled;
    while (regex && regex->blocks) {
        void **block = regex->blocks;
        regex->blocks = *block;
        free(block);
    }
    free(regex);
    compiled->__compiled = NULL;
}
