/* Answers each line of its input with a line of output. Numbers travel as their bits, in
 * hexadecimal.
 *
 *     FUNCTION A [B [C]]    the result of a function from the table below
 *     print SIZE A FORMAT   A, a double or long double by SIZE, as printf shows it
 *     parse SIZE TEXT       what strtof, strtod or strtold makes of TEXT, and how much it read
 */
#define _GNU_SOURCE
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

typedef unsigned __int128 u128;

typedef union {
    u128 bits;
    __int128 integer;
    float f;
    double d;
    long double l;
} value;

#define DEFINE(name, field, expression)                 \
    static value call_##name(value a, value b, value c) \
    {                                                   \
        value result = {0};                             \
        result.field = expression;                      \
        return result;                                  \
    }
#define LIST(name, field, expression) {#name, call_##name},

#define UNARY(X, name) X(name##f, f, name##f(a.f)) X(name, d, name(a.d)) X(name##l, l, name##l(a.l))
#define BINARY(X, name) \
    X(name##f, f, name##f(a.f, b.f)) X(name, d, name(a.d, b.d)) X(name##l, l, name##l(a.l, b.l))
#define COUNTED(X, name)                                                    \
    X(name##f, f, name##f(a.f, b.integer))                                  \
    X(name, d, name(a.d, b.integer)) X(name##l, l, name##l(a.l, b.integer))
#define NARROWING(X, name, ...)                                                         \
    X(f##name##l, f, f##name##l(__VA_ARGS__)) X(d##name##l, d, d##name##l(__VA_ARGS__))

/* clang-format off */
#define FUNCTIONS(X) \
    UNARY(X, exp) UNARY(X, exp2) UNARY(X, exp10) UNARY(X, expm1) \
    UNARY(X, log) UNARY(X, log2) UNARY(X, log10) UNARY(X, log1p) \
    UNARY(X, sin) UNARY(X, cos) UNARY(X, tan) UNARY(X, asin) UNARY(X, acos) UNARY(X, atan) \
    UNARY(X, sinh) UNARY(X, cosh) UNARY(X, tanh) UNARY(X, asinh) UNARY(X, acosh) UNARY(X, atanh) \
    UNARY(X, sqrt) UNARY(X, cbrt) UNARY(X, erf) UNARY(X, erfc) UNARY(X, tgamma) UNARY(X, lgamma) \
    BINARY(X, pow) BINARY(X, atan2) BINARY(X, hypot) BINARY(X, fmod) BINARY(X, remainder) \
    UNARY(X, sinpi) UNARY(X, cospi) UNARY(X, tanpi) UNARY(X, asinpi) UNARY(X, acospi) UNARY(X, atanpi) \
    UNARY(X, exp2m1) UNARY(X, exp10m1) UNARY(X, log2p1) UNARY(X, log10p1) UNARY(X, rsqrt) \
    BINARY(X, atan2pi) BINARY(X, powr) COUNTED(X, pown) COUNTED(X, rootn) COUNTED(X, compoundn) \
    NARROWING(X, add, a.l, b.l) NARROWING(X, sub, a.l, b.l) NARROWING(X, mul, a.l, b.l) \
    NARROWING(X, div, a.l, b.l) NARROWING(X, sqrt, a.l) NARROWING(X, fma, a.l, b.l, c.l) \
    X(jn, d, jn(b.integer, a.d)) X(yn, d, yn(b.integer, a.d)) \
    X(fmaf, f, fmaf(a.f, b.f, c.f)) X(fma, d, fma(a.d, b.d, c.d)) X(fmal, l, fmal(a.l, b.l, c.l)) \
    X(addl, l, a.l + b.l) X(subl, l, a.l - b.l) X(mull, l, a.l * b.l) X(divl, l, a.l / b.l) \
    X(compare, bits, (a.l < b.l) | (a.l == b.l) << 1 | (a.l > b.l) << 2) \
    X(narrowf, f, a.l) X(narrow, d, a.l) X(widenf, l, a.f) X(widen, l, a.d) \
    X(fromintf, f, a.integer) X(fromint, d, a.integer) X(fromintl, l, a.integer) \
    X(tointf, integer, a.f) X(toint, integer, a.d) X(tointl, integer, a.l) \
    X(multiply, bits, a.bits * b.bits) X(udiv, bits, a.bits / b.bits) X(umod, bits, a.bits % b.bits) \
    X(sdiv, integer, a.integer / b.integer) X(smod, integer, a.integer % b.integer) \
    X(shl, bits, a.bits << (int)(b.bits & 127)) X(shr, bits, a.bits >> (int)(b.bits & 127)) \
    X(sar, integer, a.integer >> (int)(b.bits & 127))
/* clang-format on */

FUNCTIONS(DEFINE)

static const struct {
    const char *name;
    value (*call)(value, value, value);
} functions[] = {FUNCTIONS(LIST)};

static value next_value(void)
{
    value v = {0};
    for (const char *p = strtok(NULL, " \n"); p && *p; p++)
        v.bits = v.bits << 4 | (*p <= '9' ? *p - '0' : *p - 'a' + 10);
    return v;
}

static void put_value(value v)
{
    printf("%016llx%016llx", (unsigned long long)(v.bits >> 64), (unsigned long long)v.bits);
}

static void print(void)
{
    int size = atoi(strtok(NULL, " "));
    value v = next_value();
    const char *format = strtok(NULL, "\n");
    if (size == sizeof(double))
        printf(format, v.d);
    else
        printf(format, v.l);
}

static void parse(void)
{
    int size = atoi(strtok(NULL, " "));
    char *text = strtok(NULL, "\n"), *end;
    value v = {0};
    if (size == sizeof(float))
        v.f = strtof(text, &end);
    else if (size == sizeof(double))
        v.d = strtod(text, &end);
    else
        v.l = strtold(text, &end);
    put_value(v);
    printf(" %td", end - text);
}

static void call(const char *name)
{
    value a = next_value(), b = next_value(), c = next_value();
    for (size_t i = 0; i < sizeof functions / sizeof *functions; i++)
        if (!strcmp(name, functions[i].name))
            put_value(functions[i].call(a, b, c));
}

int main(void)
{
    char *line = NULL;
    size_t capacity;
    while (getline(&line, &capacity, stdin) > 0) {
        const char *request = strtok(line, " ");
        if (!strcmp(request, "print"))
            print();
        else if (!strcmp(request, "parse"))
            parse();
        else
            call(request);
        putchar('\n');
    }
    return 0;
}
