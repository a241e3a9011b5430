#include "locale/encoding.h"
#include "number/parse.h"
#include "scanf/scan.h"
#include <stdlib.h>
#include <string.h>
#include <wchar.h>

enum outcome { MATCHED, MISMATCHED, INPUT_FAILED };

struct scanner {
    struct source *source;
    const char *format;
    int binary_prefix; /* whether %i takes one */
    size_t consumed;
    size_t width; /* how many more characters the current field may take */

    /* The text of the current field. It moves to the heap when it outgrows its first home. */
    char *field;
    size_t length, capacity;
    char *first_home;
    int out_of_memory;
};

/* A parsed conversion. */
struct conversion {
    void *target; /* null if the assignment is suppressed */
    int size, is_long, allocates, kind;
    const char *set; /* of %[, just after the bracket */
};

static int format_at(const struct scanner *s, const char *p)
{
    return s->source->is_wide ? *(const wchar_t *)p : (unsigned char)*p;
}

static int format_step(const struct scanner *s)
{
    return s->source->is_wide ? sizeof(wchar_t) : 1;
}

static int format_next(struct scanner *s)
{
    int c = format_at(s, s->format);
    if (c)
        s->format += format_step(s);
    return c;
}

static int format_accept(struct scanner *s, int c)
{
    return format_at(s, s->format) == c && format_next(s);
}

static size_t format_number(struct scanner *s)
{
    size_t number = 0;
    while (digit_value(format_at(s, s->format)) < 10)
        number = number * 10 + (format_next(s) - '0');
    return number;
}

static int peek(struct scanner *s)
{
    return s->width ? s->source->peek(s->source) : END_OF_INPUT;
}

static void advance(struct scanner *s)
{
    s->source->advance(s->source);
    s->consumed++;
    s->width--;
}

static void skip_space(struct scanner *s)
{
    while (is_space(peek(s)))
        advance(s);
}

static void append(struct scanner *s, const void *data, size_t size)
{
    if (s->length + size > s->capacity) {
        int at_home = s->field == s->first_home;
        char *grown = realloc(at_home ? NULL : s->field, 2 * s->capacity);
        if (!grown) {
            s->out_of_memory = 1;
            return;
        }
        if (at_home)
            memcpy(grown, s->field, s->length);
        s->field = grown;
        s->capacity *= 2;
    }
    for (size_t i = 0; i < size; i++)
        s->field[s->length++] = ((const char *)data)[i];
}

/* Moves the next character to the field if it is acceptable. */
static int take_if(struct scanner *s, int acceptable)
{
    if (acceptable) {
        char c = peek(s);
        append(s, &c, 1);
        advance(s);
    }
    return acceptable;
}

static int take(struct scanner *s, int c)
{
    return take_if(s, peek(s) == c);
}

static int take_letter(struct scanner *s, int lower_case)
{
    return take_if(s, (peek(s) | 0x20) == lower_case);
}

static int take_word(struct scanner *s, const char *word)
{
    while (*word && take_letter(s, *word))
        word++;
    return !*word;
}

static int take_digits(struct scanner *s, unsigned base)
{
    size_t start = s->consumed;
    for (int c; digit_value(c = peek(s)) < base; advance(s)) {
        if (s->length < s->capacity)
            s->field[s->length++] = c;
        else
            append(s, &(char){c}, 1);
    }
    return s->consumed != start;
}

static void take_sign(struct scanner *s)
{
    take_if(s, peek(s) == '-' || peek(s) == '+');
}

/* Stores the low bytes of value, which come first in memory. */
static void store_integer(const struct conversion *c, unsigned long long value)
{
    if (c->target)
        memcpy(c->target, &value, c->size < 8 ? c->size : 8);
}

static enum outcome scan_integer(struct scanner *s, const struct conversion *c, int base)
{
    take_sign(s);
    int any = take(s, '0');
    if (any && (base == 0 || base == 16) && take_letter(s, 'x')) {
        base = 16;
        any = 0;
    } else if (any && (base == 2 || (base == 0 && s->binary_prefix)) && take_letter(s, 'b')) {
        s->length--; /* strtoull knows no such prefix */
        base = 2;
        any = 0;
    }
    if (base == 0)
        base = any ? 8 : 10;
    if (!(take_digits(s, base) | any))
        return MISMATCHED;
    append(s, "", 1);
    if (s->out_of_memory)
        return INPUT_FAILED;
    int is_signed = c->kind == 'd' || c->kind == 'i';
    store_integer(c, is_signed ? (unsigned long long)strtoll(s->field, NULL, base)
                               : strtoull(s->field, NULL, base));
    return MATCHED;
}

/* Takes the longest text that could begin a floating number and reports whether it is one. */
static int take_floating(struct scanner *s)
{
    take_sign(s);
    if (take_letter(s, 'i'))
        return take_word(s, "nf") && (!take_letter(s, 'i') || take_word(s, "nity"));
    if (take_letter(s, 'n')) {
        if (!take_word(s, "an"))
            return 0;
        if (!take(s, '('))
            return 1;
        do
            take_digits(s, 36);
        while (take(s, '_'));
        return take(s, ')');
    }
    int any = take(s, '0'), base = 10;
    if (any && take_letter(s, 'x')) {
        base = 16;
        any = 0;
    }
    any |= take_digits(s, base);
    if (take(s, '.'))
        any |= take_digits(s, base);
    if (!any || !take_letter(s, base == 16 ? 'p' : 'e'))
        return any;
    take_sign(s);
    return take_digits(s, 10);
}

static enum outcome scan_floating(struct scanner *s, const struct conversion *c)
{
    if (!take_floating(s))
        return MISMATCHED;
    append(s, "", 1);
    if (s->out_of_memory)
        return INPUT_FAILED;
    if (!c->target)
        return MATCHED;
    if (c->size == 16)
        *(long double *)c->target = strtold(s->field, NULL);
    else if (c->is_long)
        *(double *)c->target = strtod(s->field, NULL);
    else
        *(float *)c->target = strtof(s->field, NULL);
    return MATCHED;
}

static int in_set(const struct scanner *s, const char *p, int c)
{
    int step = format_step(s), inverted = format_at(s, p) == '^';
    p += inverted * step;
    do {
        int low = format_at(s, p), high = low;
        p += step;
        if (format_at(s, p) == '-' && format_at(s, p + step) != ']') {
            high = format_at(s, p + step);
            p += 2 * step;
        }
        if (low <= c && c <= high)
            return !inverted;
    } while (format_at(s, p) != ']');
    return inverted;
}

/* Scans %c, %s and %[, converting between bytes and wide characters where the two sides differ. */
static enum outcome scan_text(struct scanner *s, const struct conversion *c)
{
    size_t start = s->consumed;
    mbstate_t state = {0};
    for (int next; (next = peek(s)) != END_OF_INPUT; advance(s)) {
        if (c->kind == 's' ? is_space(next) : c->kind == '[' && !in_set(s, c->set, next))
            break;
        if (!c->target)
            continue;
        char bytes[4] = {next};
        wchar_t wide = next;
        size_t size = 1;
        if (c->is_long && !s->source->is_wide)
            size = mbrtowc(&wide, bytes, 1, &state);
        else if (!c->is_long && s->source->is_wide && !(size = encode_character(bytes, wide)))
            return INPUT_FAILED;
        if (size == (size_t)-1)
            return INPUT_FAILED;
        if (!c->is_long)
            append(s, bytes, size);
        else if (size != (size_t)-2)
            append(s, &wide, sizeof wide);
        /* The width of a wide field counts whole characters. */
        s->width += size == (size_t)-2;
    }
    if (s->consumed == start || (c->kind == 'c' && s->width))
        return MISMATCHED;
    if (!c->target)
        return MATCHED;

    if (c->kind != 'c')
        append(s, &(wchar_t){0}, c->is_long ? sizeof(wchar_t) : 1);
    void *to = c->target;
    if (s->out_of_memory || (c->allocates && !(to = *(void **)c->target = malloc(s->length))))
        return INPUT_FAILED;
    memcpy(to, s->field, s->length);
    return MATCHED;
}

/* Parses the modifiers and the letter of a conversion. */
static void parse_kind(struct scanner *s, struct conversion *c)
{
    c->allocates = format_accept(s, 'm') != 0;
    for (c->size = 4;;) {
        c->kind = format_next(s);
        if (c->kind == 'h')
            c->size = c->size == 4 ? 2 : 1;
        else if (c->kind == 'l')
            c->size = c->is_long++ ? 8 : 4;
        else if (c->kind == 'j' || c->kind == 'q')
            c->size = 8;
        else if (c->kind == 'L')
            c->size = 16;
        else if (c->kind != 'z' && c->kind != 't')
            break;
    }
    if (c->kind == 'w') {
        format_accept(s, 'f');
        size_t bits = format_number(s);
        c->size = bits / 8;
        c->kind = bits >= 8 && bits <= 64 && !(bits & (bits - 1)) ? format_next(s) : 0;
    }
    if (c->kind == 'C' || c->kind == 'S') {
        c->kind |= 0x20;
        c->is_long = 1;
    }
    if (c->kind != '[')
        return;
    c->set = s->format;
    format_accept(s, '^');
    format_accept(s, ']');
    for (int member; (member = format_next(s)) != ']';) {
        if (!member) {
            c->kind = 0;
            return;
        }
    }
}

static enum outcome scan_field(struct scanner *s, const struct conversion *c, size_t width)
{
    if (c->kind == 'n') {
        store_integer(c, s->consumed);
        return MATCHED;
    }
    if (c->kind != 'c' && c->kind != '[')
        skip_space(s);
    if (peek(s) == END_OF_INPUT)
        return INPUT_FAILED;
    s->width = width ? width : c->kind == 'c' ? 1 : (size_t)-1;
    s->length = 0;
    switch (c->kind) {
    case 'c':
    case 's':
    case '[':
        return scan_text(s, c);
    case 'i':
        return scan_integer(s, c, 0);
    case 'b':
    case 'B':
        return scan_integer(s, c, 2);
    case 'o':
        return scan_integer(s, c, 8);
    case 'd':
    case 'u':
        return scan_integer(s, c, 10);
    case 'x':
    case 'X':
    case 'p':
        return scan_integer(s, c, 16);
    case 'a':
    case 'e':
    case 'f':
    case 'g':
    case 'A':
    case 'E':
    case 'F':
    case 'G':
        return scan_floating(s, c);
    default:
        return MISMATCHED;
    }
}

static enum outcome scan_literal(struct scanner *s, int expected)
{
    int c = peek(s);
    if (c != expected)
        return c == END_OF_INPUT ? INPUT_FAILED : MISMATCHED;
    advance(s);
    return MATCHED;
}

static void *numbered_target(va_list first, size_t number)
{
    va_list walk;
    va_copy(walk, first);
    void *target = NULL;
    while (number--)
        target = va_arg(walk, void *);
    va_end(walk);
    return target;
}

int __scan(struct source *source, const void *format, va_list arguments, int binary_prefix)
{
    char home[128];
    struct scanner s = {.source = source,
                        .format = format,
                        .binary_prefix = binary_prefix,
                        .field = home,
                        .capacity = sizeof home,
                        .first_home = home};
    enum outcome outcome = MATCHED;
    int assigned = 0;
    for (int next; outcome == MATCHED && (next = format_next(&s));) {
        s.width = -1;
        if (is_space(next)) {
            skip_space(&s);
        } else if (next != '%') {
            outcome = scan_literal(&s, next);
        } else if (format_accept(&s, '%')) {
            skip_space(&s);
            outcome = scan_literal(&s, '%');
        } else {
            struct conversion c = {0};
            size_t width = format_number(&s);
            if (format_accept(&s, '$')) {
                c.target = numbered_target(arguments, width);
                width = 0;
            }
            if (format_accept(&s, '*'))
                c.target = NULL;
            else if (!c.target)
                c.target = va_arg(arguments, void *);
            if (!width)
                width = format_number(&s);
            parse_kind(&s, &c);
            outcome = scan_field(&s, &c, width);
            assigned += outcome == MATCHED && c.target && c.kind != 'n';
        }
    }
    if (s.field != s.first_home)
        free(s.field);
    return outcome == INPUT_FAILED && !assigned ? END_OF_INPUT : assigned;
}
