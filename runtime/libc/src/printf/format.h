/* The formatter behind every printf. It knows nothing of streams, so snprintf needs no WASI. */
#ifndef PRINTF_FORMAT_H
#define PRINTF_FORMAT_H

#include <stdarg.h>
#include <stddef.h>

/* One bit for each flag, by the distance of its character from a space. */
#define FLAG(c) (1u << ((c) - ' '))

/* Where a value comes from, besides an argument's number, which counts from 1. */
enum { NO_ARGUMENT = 0, NEXT_ARGUMENT = -1 };

/* A parsed conversion. */
struct directive {
    unsigned flags;
    int width;
    int precision; /* negative if there is none */
    int size;      /* of the argument's type in bytes, 16 for the modifier L */
    int is_long;   /* the modifier l, which makes text wide */
    int conversion;
    int source, width_source, precision_source;
};

/* Where the output goes: into the room from next to end, and to overflow when it does not fit. */
struct sink {
    char *next, *end;
    void (*overflow)(struct sink *sink, const char *data, size_t size);
    size_t count; /* stays above INT_MAX once it gets there */

    /* If not null, replaces the handling of %s and %c. Returns 0 or an errno value. */
    int (*print_text)(struct sink *sink, const struct directive *d, unsigned long argument);
};

/* Returns the number of characters written, or -1 with errno set. */
int __format(struct sink *sink, const char *format, va_list arguments);

void __sink_write(struct sink *sink, const char *data, size_t size);
void __sink_repeat(struct sink *sink, char c, int count);

/* Begins a field whose text, after the prefix, will be length characters long. Returns the number
 * of spaces that must follow it. */
int __start_field(struct sink *sink, const struct directive *d, const char *prefix,
                  size_t prefix_length, size_t length);

/* The character that shows a number's sign, or 0. */
static inline int sign_of(const struct directive *d, int negative)
{
    if (negative)
        return '-';
    if (d->flags & FLAG('+'))
        return '+';
    return d->flags & FLAG(' ') ? ' ' : 0;
}

#endif
