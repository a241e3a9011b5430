#include "stdio/stream.h"

/* Used only after setvbuf or freopen. */
static unsigned char buffer[STREAM_PUSHBACK + BUFSIZ];
FILE __stderr = {
    .buffer = buffer + STREAM_PUSHBACK,
    .capacity = BUFSIZ,
    .flags = STREAM_WRITABLE | STREAM_UNBUFFERED,
    .fd = 2,
};
FILE *const stderr = &__stderr;
