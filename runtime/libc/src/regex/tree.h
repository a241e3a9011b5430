/* A compiled expression: its tree, and two automata that read the subject in either direction. */
#ifndef REGEX_TREE_H
#define REGEX_TREE_H

#include "locale/encoding.h"
#include <regex.h>
#include <wctype.h>

enum direction { FORWARD, BACKWARD };

/* The first three are both nodes and instructions, and the last two only instructions. */
enum kind { CHARACTER, SET, ASSERTION, SEQUENCE, CHOICE, REPEAT, GROUP, REFERENCE, JUMP, FORK };

enum assertion {
    LINE_START,
    LINE_END,
    TEXT_START,
    TEXT_END,
    WORD_START,
    WORD_END,
    WORD_EDGE,
    NO_WORD_EDGE
};

enum { UNBOUNDED = 0x7fffffff };

/* A byte that is no part of a character counts as one of its own, from this number up. */
enum { STRAY_BYTE = 0x110000 };

/* A class, or else a range. */
struct member {
    struct member *next;
    wctype_t class;
    int low, high;
};

struct set {
    struct member *members;
    int inverted;
    unsigned ascii[4]; /* the answers for the first 128 characters */
};

struct node {
    enum kind kind;
    int value; /* a character, an assertion, or the number of a group */
    struct set *set;
    struct node *child, *sibling; /* the child of a reference is its group */
    int min, max;                 /* of a repeat */
    int first_group, end_group;   /* the groups within a repeat */
    int captures;                 /* whether it holds a group or a reference */
    int height;
    int size, start[2]; /* of its instructions, in each direction */
};

/* A fork goes on both to the next instruction and to its target. */
struct instruction {
    enum kind kind;
    union {
        int value, target;
        const struct set *set;
    };
};

struct __regex {
    int flags, groups, has_references;
    struct node *root;
    struct instruction *code[2];
    void **blocks; /* all its memory, each block starting with the address of the next */
};

struct parser {
    struct __regex *regex;
    const char *next, *end;
    int error, depth;
    struct node *closed[10]; /* the groups that a reference may name */
};

/* Returns zeroed memory that lasts until regfree, or NULL with the error set. */
void *__regex_allocate(struct parser *p, size_t size);

/* These return NULL after an error. A bracket expression is read from just inside. */
struct node *__regex_parse(struct parser *p);
struct set *__regex_bracket(struct parser *p);

int __regex_in_set(const struct set *set, int c, int flags);

static inline void *fail(struct parser *p, int error)
{
    if (!p->error)
        p->error = error;
    return 0;
}

static inline int read_character(const char **text, const char *end)
{
    if (is_single_byte())
        return character_of_byte(*(*text)++);
    unsigned c;
    int length = decode_utf8(*text, end - *text, &c);
    if (length <= 0)
        return STRAY_BYTE + (unsigned char)*(*text)++;
    *text += length;
    return c;
}

static inline int fold_case(int c, int flags)
{
    return flags & REG_ICASE ? (int)towlower(towupper(c)) : c;
}

/* Where the code of a repeat goes on after count rounds. The rounds that must match come first,
 * then a fork before each that may, or else a loop. */
static inline int round_offset(const struct node *repeat, int count)
{
    int size = repeat->child->size;
    if (count <= repeat->min)
        return count * size;
    return repeat->min * size + (repeat->max == UNBOUNDED ? 0 : (count - repeat->min) * (size + 1));
}

#endif
