#include "stdio/stream.h"

static unsigned char buffer[STREAM_PUSHBACK + STREAM_BUFFER];
FILE __stdout = {
    .buffer = buffer + STREAM_PUSHBACK,
    .capacity = STREAM_BUFFER,
    .flags = STREAM_WRITABLE | STREAM_MAYBE_TERMINAL,
    .fd = 1,
};
FILE *const stdout = &__stdout;
