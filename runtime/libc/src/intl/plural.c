/* Evaluates the expression of Plural-Forms as it reads it. Nothing in it has an effect, and a
 * division by zero gives zero, so both arms of a condition can be evaluated. */
#include "intl/intl.h"
#include <string.h>

enum { DEEPEST = 100 };

struct reader {
    const char *next;
    unsigned long n;
    int depth, failed;
};

enum operation { OR, AND, EQUAL, UNEQUAL, AT_MOST, AT_LEAST, LESS, MORE, PLUS, MINUS, TIMES, OVER, MODULO, OPERATIONS };

static const struct {
    char text[3], precedence;
} operators[OPERATIONS] = {{"||", 1}, {"&&", 2}, {"==", 3}, {"!=", 3}, {"<=", 4}, {">=", 4}, {"<", 4},
                           {">", 4},  {"+", 5},  {"-", 5},  {"*", 6},  {"/", 6},  {"%", 6}};

static unsigned long apply(enum operation operation, unsigned long a, unsigned long b)
{
    const unsigned long results[OPERATIONS] = {a || b, a && b, a == b, a != b, a <= b, a >= b, a < b,
                                               a > b,  a + b,  a - b,  a * b,  b ? a / b : 0, b ? a % b : 0};
    return results[operation];
}

static int accept(struct reader *r, const char *token)
{
    r->next += strspn(r->next, " \t");
    size_t length = strlen(token);
    if (r->failed || strncmp(r->next, token, length))
        return 0;
    r->next += length;
    return 1;
}

static void expect(struct reader *r, const char *token)
{
    r->failed = !accept(r, token);
}

static unsigned long conditional(struct reader *r);

static unsigned long primary(struct reader *r)
{
    if (accept(r, "n"))
        return r->n;
    unsigned long value = 0;
    if (accept(r, "(")) {
        value = conditional(r);
        expect(r, ")");
        return value;
    }
    const char *start = r->next;
    while (*r->next >= '0' && *r->next <= '9')
        value = value * 10 + (*r->next++ - '0');
    r->failed |= r->next == start;
    return value;
}

static unsigned long unary(struct reader *r)
{
    unsigned negations = 0;
    while (accept(r, "!"))
        negations++;
    unsigned long value = primary(r);
    return !negations ? value : negations % 2 ? !value : !!value;
}

/* Reads the operators that bind at least as tightly as lowest. */
static unsigned long binary(struct reader *r, int lowest)
{
    unsigned long value = unary(r);
    for (;;) {
        enum operation op = OR;
        while (op < OPERATIONS && (operators[op].precedence < lowest || !accept(r, operators[op].text)))
            op++;
        if (op == OPERATIONS)
            return value;
        value = apply(op, value, binary(r, operators[op].precedence + 1));
    }
}

static unsigned long conditional(struct reader *r)
{
    r->failed |= ++r->depth > DEEPEST;
    unsigned long value = binary(r, 1);
    if (accept(r, "?")) {
        unsigned long yes = conditional(r);
        expect(r, ":");
        unsigned long no = conditional(r);
        value = value ? yes : no;
    }
    r->depth--;
    return value;
}

/* Reads "name = expression", which ends at a semicolon or with its line. */
static unsigned long setting(struct reader *r, const char *name)
{
    expect(r, name);
    expect(r, "=");
    unsigned long value = conditional(r);
    if (!accept(r, ";") && !strchr("\r\n", *r->next))
        r->failed = 1;
    return value;
}

unsigned long __plural_form(const char *field, unsigned long n)
{
    struct reader r = {field ? field : "", n};
    expect(&r, "Plural-Forms:");
    unsigned long count = setting(&r, "nplurals"), form = setting(&r, "plural");
    return r.failed ? n != 1 : form < count ? form : 0;
}
