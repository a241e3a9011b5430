#include "stdio/stream.h"
#include <stdarg.h>

int vdprintf(int fd, const char *restrict format, va_list arguments)
{
    FILE stream = {.flags = STREAM_WRITABLE | STREAM_UNBUFFERED, .fd = fd};
    return vfprintf(&stream, format, arguments);
}

int dprintf(int fd, const char *restrict format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    int count = vdprintf(fd, format, arguments);
    va_end(arguments);
    return count;
}
