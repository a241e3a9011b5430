#include "locale/encoding.h"
#include "printf/format.h"
#include <errno.h>

enum { INT_LIMIT = 0x7fffffff };

/* Linked only into programs that pass a floating value to some variadic function. */
__attribute__((weak)) void __print_float(struct sink *sink, const struct directive *d,
                                         va_list *arguments);

/* The linker leaves these out if it can see that no format has a use for them. The first is for
 * %m, and the second stands for numbered arguments, wide text and the modifier w. */
__attribute__((weak)) const char *__error_text(void);
extern const char __rare_formats __attribute__((weak));

void __sink_write(struct sink *sink, const char *data, size_t size)
{
    char *next = sink->next;
    if (sink->count <= INT_LIMIT)
        sink->count += size;
    if (size > (size_t)(sink->end - next)) {
        sink->overflow(sink, data, size);
    } else if (size) {
        sink->next = next + size;
        __builtin_memcpy(next, data, size);
    }
}

void __sink_repeat(struct sink *sink, char c, int count)
{
    while (count-- > 0)
        __sink_write(sink, &c, 1);
}

int __start_field(struct sink *sink, const struct directive *d, const char *prefix,
                  size_t prefix_length, size_t length)
{
    length += prefix_length;
    if ((size_t)d->width <= length && !prefix_length)
        return 0;
    int padding = (size_t)d->width > length ? d->width - length : 0;
    unsigned style = d->flags & (FLAG('-') | FLAG('0'));
    if (!style)
        __sink_repeat(sink, ' ', padding);
    __sink_write(sink, prefix, prefix_length);
    if (style == FLAG('0'))
        __sink_repeat(sink, '0', padding);
    return style & FLAG('-') ? padding : 0;
}

/* The base of an integer conversion, or 0 for any other. */
static int base_of(int conversion)
{
    static const char bases['x' - 'b' + 1] = {
        ['b' - 'b'] = 2,  ['d' - 'b'] = 10, ['i' - 'b'] = 10, ['o' - 'b'] = 8,
        ['p' - 'b'] = 16, ['u' - 'b'] = 10, ['x' - 'b'] = 16,
    };
    unsigned index =
        (conversion == 'X' || conversion == 'B' ? conversion | 0x20 : conversion) - 'b';
    return index < sizeof bases ? bases[index] : 0;
}

static void print_integer(struct sink *sink, struct directive *d, unsigned long long value,
                          int base)
{
    char digits[64], prefix[2], *end = digits + sizeof digits, *first = end;
    size_t prefix_length = 0;
    int conversion = d->conversion, alternate = d->flags & FLAG('#');
    int unused_bits = d->size < 8 ? 64 - 8 * d->size : 0;
    value <<= unused_bits;
    if (conversion == 'd' || conversion == 'i') {
        long long number = (long long)value >> unused_bits;
        value = number < 0 ? -(unsigned long long)number : number;
        prefix[0] = sign_of(d, number < 0);
        prefix_length = prefix[0] != 0;
    } else {
        value >>= unused_bits;
    }
    if (conversion == 'p')
        alternate = conversion = 'x';
    if (alternate && value && (base == 2 || base == 16)) {
        prefix[0] = '0';
        prefix[1] = conversion;
        prefix_length = 2;
    }

    /* The second loop is the quick one, and takes all it can. */
    for (; base == 10 ? value >> 32 : value; value /= base) {
        int digit = value % base;
        *--first = digit + (digit < 10 ? '0' : conversion - ('x' - 'a') - 10);
    }
    for (unsigned rest = value; rest; rest /= 10)
        *--first = '0' + rest % 10;

    int length = end - first;
    if (d->precision >= 0)
        d->flags &= ~FLAG('0');
    else
        d->precision = 1;
    int zeros = d->precision > length ? d->precision - length : base == 8 && alternate;
    int padding = __start_field(sink, d, prefix, prefix_length, zeros + length);
    __sink_repeat(sink, '0', zeros);
    __sink_write(sink, first, length);
    __sink_repeat(sink, ' ', padding);
}

/* Prints %s and %c, narrow or wide. Returns 0 or an errno value. */
static int print_text(struct sink *sink, struct directive *d, unsigned long argument)
{
    size_t limit = d->precision, length = 0;
    const char *text = (const char *)argument;
    char bytes[4];
    int padding = 0, is_wide = &__rare_formats && d->is_long;
    if (d->conversion == 'c') {
        text = bytes;
        bytes[0] = argument;
        length = is_wide ? encode_character(bytes, argument) : 1;
        if (!length)
            return EILSEQ;
    } else if (text && is_wide) {
        /* The first pass measures and the second prints. */
        for (int printing = 0; printing < 2; printing++) {
            length = 0;
            for (const wchar_t *p = (const wchar_t *)text; length < limit && *p; p++) {
                size_t size = encode_character(bytes, *p);
                if (!size)
                    return EILSEQ;
                if (size > limit - length)
                    break;
                if (printing)
                    __sink_write(sink, bytes, size);
                length += size;
            }
            if (!printing)
                padding = __start_field(sink, d, NULL, 0, length);
        }
        __sink_repeat(sink, ' ', padding);
        return 0;
    } else {
        if (!text)
            text = "(null)";
        while (length < limit && text[length])
            length++;
    }
    padding = __start_field(sink, d, NULL, 0, length);
    __sink_write(sink, text, length);
    __sink_repeat(sink, ' ', padding);
    return 0;
}

static inline int is_floating(int conversion)
{
    int kind = conversion | 0x20;
    return kind == 'a' || (kind >= 'e' && kind <= 'g');
}

/* Reads a decimal number. One too large for an int comes out as INT_LIMIT. */
static int parse_number(const char **cursor)
{
    int number = 0;
    for (; (unsigned)**cursor - '0' < 10; ++*cursor)
        number = number >= INT_LIMIT / 10 ? INT_LIMIT : number * 10 + (**cursor - '0');
    return number;
}

/* Reads the "n$" that numbers an argument, if it is there. */
static int parse_source(const char **cursor)
{
    if (!&__rare_formats)
        return NEXT_ARGUMENT;
    const char *start = *cursor;
    int number = parse_number(cursor);
    if (number && **cursor == '$') {
        ++*cursor;
        return number;
    }
    *cursor = start;
    return NEXT_ARGUMENT;
}

/* Reads a width or a precision, or else the "*" that takes it from an argument. */
static int parse_amount(const char **cursor, int *source)
{
    *source = NO_ARGUMENT;
    if (**cursor != '*')
        return parse_number(cursor);
    ++*cursor;
    *source = parse_source(cursor);
    return 0;
}

/* Parses what follows a '%' and returns its end. */
static const char *parse_directive(const char *p, struct directive *d)
{
    const unsigned all_flags =
        FLAG(' ') | FLAG('#') | FLAG('\'') | FLAG('+') | FLAG('-') | FLAG('0');
    d->source = parse_source(&p);
    for (d->flags = 0; (unsigned)*p - ' ' < 32 && (FLAG(*p) & all_flags); p++)
        d->flags |= FLAG(*p);
    d->width = parse_amount(&p, &d->width_source);
    d->precision = -1;
    d->precision_source = NO_ARGUMENT;
    if (*p == '.') {
        p++;
        d->precision = parse_amount(&p, &d->precision_source);
    }

    int size = 4, is_long = 0;
    for (;; p++) {
        if (*p == 'h')
            size = size == 4 ? 2 : 1;
        else if (*p == 'l')
            size = is_long++ ? 8 : 4;
        else if (*p == 'j' || *p == 'q')
            size = 8;
        else if (*p == 'L')
            size = 16;
        else if (*p != 'z' && *p != 't')
            break;
    }
    if (&__rare_formats && *p == 'w') {
        const char *after = p + 1 + (p[1] == 'f');
        int bits = parse_number(&after);
        if (bits >= 8 && bits <= 64 && !(bits & (bits - 1))) {
            size = bits / 8;
            p = after;
        }
    }
    int is_capital = &__rare_formats && (*p == 'C' || *p == 'S');
    d->size = size;
    d->is_long = is_long || is_capital;
    d->conversion = is_capital ? *p | 0x20 : *p;
    return *p ? p + 1 : p;
}

/* How many bytes the conversion's argument takes in the list. */
static int passed_size(const struct directive *d)
{
    if (is_floating(d->conversion))
        return d->size == 16 ? 16 : 8;
    return d->size >= 8 && d->conversion != 'n' ? 8 : 4;
}

/* The arguments of one call. */
struct arguments {
    const char *format;
    va_list first, next;
};

/* Makes a numbered argument the next. The format tells the sizes of those before it. */
static void select_argument(struct arguments *arguments, int source)
{
    if (!&__rare_formats || source == NEXT_ARGUMENT)
        return;
    va_copy(arguments->next, arguments->first);
    for (int skipped = 1; skipped < source; skipped++) {
        int size = 4;
        for (const char *p = arguments->format; *p;) {
            struct directive d;
            if (*p++ != '%')
                continue;
            p = parse_directive(p, &d);
            if (d.source == skipped)
                size = passed_size(&d);
        }
        /* Each argument is aligned to its size. */
        arguments->next = (va_list)(((size_t)arguments->next + 2 * size - 1) & -size);
    }
}

static int take_amount(struct arguments *arguments, int source)
{
    select_argument(arguments, source);
    return va_arg(arguments->next, int);
}

/* Prints one conversion. Returns 0 or an errno value. */
static int print_directive(struct sink *sink, struct directive *d, struct arguments *arguments)
{
    if (d->conversion == '%') {
        __sink_repeat(sink, '%', 1);
        return 0;
    }
    if (d->width_source) {
        d->width = take_amount(arguments, d->width_source);
        if (d->width < 0) {
            d->flags |= FLAG('-');
            d->width = -(unsigned)d->width;
        }
    }
    if (d->precision_source)
        d->precision = take_amount(arguments, d->precision_source);
    if ((unsigned)d->width >= INT_LIMIT)
        return EOVERFLOW;

    select_argument(arguments, d->source);
    if (__print_float && is_floating(d->conversion)) {
        __print_float(sink, d, &arguments->next);
        return 0;
    }
    unsigned long long value;
    if (__error_text && d->conversion == 'm') {
        d->conversion = 's';
        d->is_long = 0;
        value = (unsigned long)__error_text();
    } else {
        value = passed_size(d) == 8 ? va_arg(arguments->next, unsigned long long)
                                    : va_arg(arguments->next, unsigned long);
    }

    int conversion = d->conversion;
    if (conversion == 's' || conversion == 'c') {
        d->flags &= ~FLAG('0');
        return sink->print_text ? sink->print_text(sink, d, value) : print_text(sink, d, value);
    }
    if (conversion == 'n') {
        long long count = sink->count;
        __builtin_memcpy((void *)(unsigned long)value, &count, d->size < 8 ? d->size : 8);
        return 0;
    }
    int base = base_of(conversion);
    if (!base)
        return EINVAL;
    print_integer(sink, d, value, base);
    return 0;
}

int __format(struct sink *sink, const char *format, va_list list)
{
    struct arguments arguments;
    arguments.format = format;
    va_copy(arguments.first, list);
    va_copy(arguments.next, list);
    int error = 0;
    while (*format && !error) {
        const char *text = format;
        while (*format && *format != '%')
            format++;
        if (format != text)
            __sink_write(sink, text, format - text);
        if (*format) {
            struct directive d;
            format = parse_directive(format + 1, &d);
            error = print_directive(sink, &d, &arguments);
        }
    }
    if (sink->count > INT_LIMIT)
        error = EOVERFLOW;
    if (!error)
        return sink->count;
    errno = error;
    return -1;
}
