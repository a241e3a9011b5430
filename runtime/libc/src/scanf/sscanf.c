#include "scanf/scan.h"
#include <stdio.h>

static int peek(struct source *source)
{
    unsigned char *next = source->state;
    return *next ? *next : END_OF_INPUT;
}

static void advance(struct source *source)
{
    source->state = (char *)source->state + 1;
}

int vsscanf(const char *restrict text, const char *restrict format, va_list arguments)
{
    return scan(&(struct source){peek, advance, (void *)text}, format, arguments);
}

int sscanf(const char *restrict text, const char *restrict format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    int assigned = vsscanf(text, format, arguments);
    va_end(arguments);
    return assigned;
}
