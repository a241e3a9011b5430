#include "stdio/stream.h"

static unsigned char buffer[STREAM_PUSHBACK + STREAM_BUFFER];
static FILE stream = {
    .buffer = buffer + STREAM_PUSHBACK,
    .capacity = STREAM_BUFFER,
    .flags = STREAM_READABLE,
    .fd = 0,
};
FILE *const stdin = &stream;
