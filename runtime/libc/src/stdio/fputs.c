#include "stdio/stream.h"
#include <string.h>

int fputs(const char *restrict string, FILE *restrict stream)
{
    size_t length = strlen(string);
    return __stream_write(stream, string, length) == length ? 1 : EOF;
}

int puts(const char *string)
{
    size_t length = strlen(string);
    if (__stream_write(stdout, string, length) != length || !__stream_write(stdout, "\n", 1))
        return EOF;
    return length + 1;
}
