#include "words/arithmetic.h"
#include <stdlib.h>

enum { DEEPEST = 100, UNARY = 11 };

/* A part that is not live is parsed, but may divide by zero. */
struct reader {
    const char *next;
    int depth, failed;
};

static long long expression(struct reader *r, int least, int live);

static int accept(struct reader *r, const char *token)
{
    r->next += strspn(r->next, " \t\n");
    size_t length = strncmp(r->next, token, strlen(token)) ? 0 : strlen(token);
    r->next += length;
    return length != 0;
}

static long long operand(struct reader *r, int live)
{
    if (accept(r, "(")) {
        long long value = expression(r, 0, live);
        r->failed |= !accept(r, ")");
        return value;
    }
    char sign = *r->next, *end;
    if (sign && strchr("+-~!", sign)) {
        r->next++;
        unsigned long long x = expression(r, UNARY, live);
        return sign == '-' ? -x : sign == '~' ? ~x : sign == '!' ? !x : x;
    }
    size_t length = variable_length(r->next);
    const char *text = length ? variable(r->next, length) : r->next;
    long long value = strtoull(text ? text : "", &end, 0);
    r->failed |= length ? live && *end : end == text;
    r->next = length ? r->next + length : end;
    return value;
}

#define PAIR(first, second) ((first) << 8 | (second))

static long long apply(const char *name, long long x, long long y)
{
    unsigned long long bits = x;
    switch (name[1] ? PAIR(name[0], name[1]) : name[0]) {
    case PAIR('|', '|'):
        return x || y;
    case PAIR('&', '&'):
        return x && y;
    case '|':
        return x | y;
    case '^':
        return x ^ y;
    case '&':
        return x & y;
    case PAIR('=', '='):
        return x == y;
    case PAIR('!', '='):
        return x != y;
    case PAIR('<', '='):
        return x <= y;
    case PAIR('>', '='):
        return x >= y;
    case '<':
        return x < y;
    case '>':
        return x > y;
    case PAIR('<', '<'):
        return bits << (y & 63);
    case PAIR('>', '>'):
        return x >> (y & 63);
    case '+':
        return bits + y;
    case '-':
        return bits - y;
    case '*':
        return bits * y;
    case '/':
        return y == -1 || !y ? -bits : x / y;
    default:
        return y == -1 || !y ? 0 : x % y;
    }
}

/* Reads the operators that bind at least so tightly. */
static long long expression(struct reader *r, int least, int live)
{
    static const struct operator {
        char name[3], level;
    } operators[] = {{"||", 1}, {"&&", 2}, {"==", 6}, {"!=", 6}, {"<=", 7}, {">=", 7}, {"<<", 8},
                     {">>", 8}, {"|", 3},  {"^", 4},  {"&", 5},  {"<", 7},  {">", 7},  {"+", 9},
                     {"-", 9},  {"*", 10}, {"/", 10}, {"%", 10}, {"?", 0},  {"", -1}};
    if ((r->failed |= r->depth == DEEPEST))
        return 0;
    r->depth++;
    long long x = operand(r, live);
    while (!r->failed) {
        const char *start = r->next;
        const struct operator *op = operators;
        while (*op->name && !accept(r, op->name))
            op++;
        if (op->level < least) {
            r->next = start;
            break;
        }
        int needed = op->level == 1 ? !x : op->level > 2 || x;
        long long y = expression(r, op->level ? op->level + 1 : 0, live && needed);
        if (op->level) {
            r->failed |= live && !y && strchr("/%", *op->name);
            x = apply(op->name, x, y);
        } else {
            r->failed |= !accept(r, ":");
            long long otherwise = expression(r, 0, live && !x);
            x = x ? y : otherwise;
        }
    }
    r->depth--;
    return x;
}

int __arithmetic(const char *text, long long *value)
{
    struct reader r = {text};
    *value = expression(&r, 0, 1);
    return !r.failed && !r.next[strspn(r.next, " \t\n")];
}
