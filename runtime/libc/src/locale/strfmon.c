/* No locale has a currency symbol or groups its digits. */
#include <errno.h>
#include <math.h>
#include <monetary.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>

struct style {
    char fill, signed_plainly, parenthesized, left_justified;
    int width, whole_digits, fraction_digits; /* whole_digits is negative if not given */
};

static int parse_number(const char **cursor)
{
    enum { LARGEST = 100000000 };
    int number = 0;
    for (; **cursor >= '0' && **cursor <= '9'; ++*cursor)
        number = number < LARGEST ? number * 10 + (**cursor - '0') : number;
    return number;
}

/* Returns what follows the flags, the width and the precisions. */
static const char *parse_style(const char *p, struct style *style)
{
    *style = (struct style){.fill = ' ', .whole_digits = -1, .fraction_digits = 2};
    for (; *p && strchr("=^+(!-", *p); p++) {
        style->signed_plainly |= *p == '+';
        style->parenthesized |= *p == '(';
        style->left_justified |= *p == '-';
        if (*p == '=' && p[1])
            style->fill = *++p;
    }
    style->width = parse_number(&p);
    if (*p == '#') {
        p++;
        style->whole_digits = parse_number(&p);
    }
    if (*p == '.') {
        p++;
        style->fraction_digits = parse_number(&p);
    }
    return p;
}

/* Returns the length of the field, which is written only if that is less than the room. */
static size_t put_amount(char *text, size_t room, const struct style *style, long double amount)
{
    /* With a left precision, amounts of either sign take the same space. */
    int negative = amount < 0, aligned = style->whole_digits >= 0;
    int before = negative || aligned, after = before && style->parenthesized;
    int digits = snprintf(NULL, 0, "%.*Lf", style->fraction_digits, fabsl(amount));
    int whole = digits - (style->fraction_digits ? style->fraction_digits + 1 : 0);
    int filled = aligned && style->whole_digits > whole ? style->whole_digits - whole : 0;
    size_t length = (size_t)before + filled + digits + after;
    size_t field = length > (size_t)style->width ? length : (size_t)style->width;
    if (field >= room)
        return field;

    memset(text, ' ', field);
    char *next = style->left_justified ? text : text + field - length;
    if (negative)
        *next = style->parenthesized ? '(' : '-';
    next = (char *)memset(next + before, style->fill, filled) + filled;
    next += sprintf(next, "%.*Lf", style->fraction_digits, fabsl(amount));
    *next = negative && after ? ')' : ' ';
    return field;
}

static ssize_t format_money(char *text, size_t size, const char *format, va_list arguments)
{
    size_t length = 0;
    for (; *format && length < size; format++) {
        if (*format != '%' || *++format == '%') {
            text[length++] = *format;
            continue;
        }
        struct style style;
        format = parse_style(format, &style);
        int is_long = *format == 'L';
        format += is_long;
        if ((*format != 'i' && *format != 'n') || (style.signed_plainly && style.parenthesized)) {
            errno = EINVAL;
            return -1;
        }
        length += put_amount(text + length, size - length, &style,
                             is_long ? va_arg(arguments, long double) : va_arg(arguments, double));
    }
    if (length >= size) {
        errno = E2BIG;
        return -1;
    }
    text[length] = 0;
    return length;
}

ssize_t strfmon(char *restrict text, size_t size, const char *restrict format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    ssize_t length = format_money(text, size, format, arguments);
    va_end(arguments);
    return length;
}

ssize_t strfmon_l(char *restrict text, size_t size, locale_t locale, const char *restrict format,
                  ...)
{
    va_list arguments;
    va_start(arguments, format);
    ssize_t length = format_money(text, size, format, arguments);
    va_end(arguments);
    return length;
}
