/* The scanner behind every scanf, narrow or wide. */
#ifndef SCANF_SCAN_H
#define SCANF_SCAN_H

#include <stdarg.h>
#include <stddef.h>

enum { END_OF_INPUT = -1 };

/* Input with one character of look-ahead. The format is as wide as the input. */
struct source {
    int (*peek)(struct source *source);
    void (*advance)(struct source *source);
    void *state;
    int is_wide;
};

/* Returns the number of assignments, or EOF if the input ended before the first. */
int __scan(struct source *source, const void *format, va_list arguments, int binary_prefix);

/* In C23, %i takes a number that begins with "0b". */
static inline int scan(struct source *source, const void *format, va_list arguments)
{
#ifdef _ISOC23_SOURCE
    return __scan(source, format, arguments, 1);
#else
    return __scan(source, format, arguments, 0);
#endif
}

#endif
