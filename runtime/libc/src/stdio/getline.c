#include "stdio/stream.h"
#include <errno.h>
#include <stdlib.h>
#include <string.h>

ssize_t getdelim(char **restrict line, size_t *restrict capacity, int delimiter,
                 FILE *restrict stream)
{
    if (!line || !capacity) {
        errno = EINVAL;
        return -1;
    }
    if (!*line)
        *capacity = 0;
    size_t length = 0;
    unsigned char *found = NULL;
    while (!found && peek_byte(stream) != EOF) {
        found = memchr(stream->read_next, delimiter, unread(stream));
        size_t piece = found ? (size_t)(found + 1 - stream->read_next) : unread(stream);
        if (length + piece >= *capacity) {
            size_t wanted = length + length / 2 + piece + 64;
            char *grown = realloc(*line, wanted);
            if (!grown) {
                stream->flags |= STREAM_FAILED;
                return -1;
            }
            *line = grown;
            *capacity = wanted;
        }
        memcpy(*line + length, stream->read_next, piece);
        stream->read_next += piece;
        length += piece;
        (*line)[length] = 0;
    }
    return length ? (ssize_t)length : -1;
}

ssize_t getline(char **restrict line, size_t *restrict capacity, FILE *restrict stream)
{
    return getdelim(line, capacity, '\n', stream);
}
