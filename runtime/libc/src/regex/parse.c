/* Turns a basic or an extended expression into a tree. */
#include "regex/tree.h"
#include <string.h>

/* The limit on nesting, which bounds every recursion over the tree. */
enum { MAX_HEIGHT = 1000 };

static struct node *parse_choice(struct parser *p);

static int is_extended(const struct parser *p)
{
    return p->regex->flags & REG_EXTENDED;
}

/* The length of the operator c if it comes next, or 0. A basic expression escapes most of them. */
static int at_operator(const struct parser *p, char c)
{
    if (is_extended(p) || c == '*')
        return p->next[0] == c;
    return p->next[0] == '\\' && p->next[1] == c ? 2 : 0;
}

static int accept(struct parser *p, char c)
{
    int length = at_operator(p, c);
    p->next += length;
    return length;
}

static int at_sequence_end(const struct parser *p)
{
    return !*p->next || at_operator(p, '|') || (p->depth && at_operator(p, ')'));
}

static struct node *new_node(struct parser *p, enum kind kind, int value)
{
    struct node *node = __regex_allocate(p, sizeof *node);
    if (node)
        *node = (struct node){kind, value, .captures = kind == GROUP || kind == REFERENCE};
    return node;
}

/* Accounts for a child in its parent, and returns the parent. Either may be null after an error. */
static struct node *adopt(struct parser *p, struct node *parent, struct node *child)
{
    if (!parent || !child)
        return NULL;
    if (!parent->child)
        parent->child = child;
    parent->captures |= child->captures;
    if (parent->height <= child->height)
        parent->height = child->height + 1;
    return parent->height > MAX_HEIGHT ? fail(p, REG_ESPACE) : parent;
}

static struct node *set_node(struct parser *p, struct set *set, int may_match_newline)
{
    struct node *node = set ? new_node(p, SET, 0) : NULL;
    if (node) {
        node->set = set;
        if (!may_match_newline)
            set->ascii[0] &= ~(1u << '\n');
    }
    return node;
}

/* The set that the inside of a bracket expression describes. */
static struct set *set_of(struct parser *p, const char *text)
{
    struct parser inner = {p->regex, text, text + strlen(text)};
    struct set *set = __regex_bracket(&inner);
    return set ? set : fail(p, inner.error);
}

static struct node *parse_literal(struct parser *p)
{
    return new_node(p, CHARACTER, fold_case(read_character(&p->next, p->end), p->regex->flags));
}

static struct node *parse_escape(struct parser *p)
{
    static const char assertions[] = "`'<>bB", classes[] = "wWsS";
    static const char *const sets[] = {"[:alnum:]_]", "^[:alnum:]_]", "[:space:]]", "^[:space:]]"};
    const char *found;
    char c = *p->next++;
    if (!c)
        return fail(p, REG_EESCAPE);
    if ((found = strchr(assertions, c)))
        return new_node(p, ASSERTION, TEXT_START + (found - assertions));
    if ((found = strchr(classes, c)))
        return set_node(p, set_of(p, sets[found - classes]), 1);
    if (c >= '1' && c <= '9') {
        if (!p->closed[c - '0'])
            return fail(p, REG_ESUBREG);
        p->regex->has_references = 1;
        return adopt(p, new_node(p, REFERENCE, c - '0'), p->closed[c - '0']);
    }
    p->next--;
    return parse_literal(p);
}

static struct node *parse_group(struct parser *p)
{
    int number = ++p->regex->groups;
    if (++p->depth > MAX_HEIGHT)
        return fail(p, REG_ESPACE);
    struct node *group = adopt(p, new_node(p, GROUP, number), parse_choice(p));
    p->depth--;
    if (!group || !accept(p, ')'))
        return fail(p, REG_EPAREN);
    if (number < 10)
        p->closed[number] = group;
    return group;
}

static struct node *parse_atom(struct parser *p, int is_first)
{
    int lines = p->regex->flags & REG_NEWLINE;
    if (accept(p, '('))
        return parse_group(p);
    if (at_operator(p, '{') || (is_extended(p) && strchr("*+?", *p->next)))
        return fail(p, REG_BADRPT);
    if (!is_extended(p) && at_operator(p, ')'))
        return fail(p, REG_EPAREN);
    struct set *set;
    switch (*p->next++) {
    case '\\':
        return parse_escape(p);
    case '[':
        set = __regex_bracket(p);
        return set_node(p, set, !(lines && set && set->inverted));
    case '.':
        if ((set = __regex_allocate(p, sizeof *set)))
            *set = (struct set){.inverted = 1, .ascii = {~1u, ~0u, ~0u, ~0u}};
        return set_node(p, set, !lines);
    case '^':
        if (is_extended(p) || is_first)
            return new_node(p, ASSERTION, LINE_START);
        break;
    case '$':
        if (is_extended(p) || at_sequence_end(p))
            return new_node(p, ASSERTION, LINE_END);
        break;
    }
    p->next--;
    return parse_literal(p);
}

static int parse_count(struct parser *p, int absent)
{
    const char *start = p->next;
    int count = 0;
    for (; *p->next >= '0' && *p->next <= '9'; p->next++) {
        if (count <= RE_DUP_MAX)
            count = count * 10 + (*p->next - '0');
    }
    if (count > RE_DUP_MAX)
        fail(p, REG_BADBR);
    return p->next == start ? absent : count;
}

/* Reads an operator of repetition, if there is one. */
static int parse_bounds(struct parser *p, int *min, int *max)
{
    *min = at_operator(p, '+') != 0;
    *max = at_operator(p, '?') ? 1 : UNBOUNDED;
    if (accept(p, '*') || accept(p, '+') || accept(p, '?'))
        return 1;
    if (!accept(p, '{'))
        return 0;
    const char *start = p->next;
    *min = *max = parse_count(p, 0);
    if (*p->next == ',') {
        p->next++;
        *max = parse_count(p, UNBOUNDED);
    }
    if (p->next == start || *min > *max || !accept(p, '}'))
        fail(p, strstr(start, is_extended(p) ? "}" : "\\}") ? REG_BADBR : REG_EBRACE);
    return 1;
}

static struct node *parse_piece(struct parser *p, int is_first)
{
    int first_group = p->regex->groups + 1, min, max;
    struct node *node = parse_atom(p, is_first);
    while (node && node->kind != ASSERTION && parse_bounds(p, &min, &max)) {
        if (is_extended(p) && *p->next == '?')
            fail(p, REG_BADRPT); /* asks for the shortest match, which is not supported */
        if (p->error || !(node = adopt(p, new_node(p, REPEAT, 0), node)))
            return NULL;
        node->min = min;
        node->max = max;
        node->first_group = first_group;
        node->end_group = p->regex->groups + 1;
    }
    return node;
}

static struct node *parse_sequence(struct parser *p)
{
    struct node *sequence = new_node(p, SEQUENCE, 0), *last = NULL;
    while (sequence && !at_sequence_end(p)) {
        struct node *piece = parse_piece(p, !last);
        sequence = adopt(p, sequence, piece);
        if (last)
            last->sibling = piece;
        last = piece;
    }
    return sequence;
}

static struct node *parse_choice(struct parser *p)
{
    struct node *last = parse_sequence(p);
    if (!last || !at_operator(p, '|'))
        return last;
    struct node *choice = adopt(p, new_node(p, CHOICE, 0), last);
    while (choice && accept(p, '|')) {
        last = last->sibling = parse_sequence(p);
        choice = adopt(p, choice, last);
    }
    return choice;
}

struct node *__regex_parse(struct parser *p)
{
    return parse_choice(p);
}
