#include "stdio/stream.h"
#include <string.h>

char *fgets(char *restrict line, int size, FILE *restrict stream)
{
    if (size <= 0)
        return NULL;
    char *to = line;
    for (size_t room = size - 1; room;) {
        if (peek_byte(stream) == EOF) {
            if (to == line || !(stream->flags & STREAM_AT_END))
                return NULL;
            break;
        }
        size_t length = unread(stream) < room ? unread(stream) : room;
        unsigned char *newline = memchr(stream->read_next, '\n', length);
        if (newline)
            length = newline + 1 - stream->read_next;
        memcpy(to, stream->read_next, length);
        stream->read_next += length;
        to += length;
        room = newline ? 0 : room - length;
    }
    *to = 0;
    return line;
}
