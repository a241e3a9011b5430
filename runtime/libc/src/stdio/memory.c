/* Streams over memory: of a fixed size for fmemopen, and growing for open_memstream. */
#include "stdio/stream.h"
#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>

struct memory_stream {
    FILE stream;
    char *data;
    size_t capacity, length, position;
    int owns_data;
    char **published_data; /* null unless the stream grows */
    size_t *published_length;
};

static void publish(struct memory_stream *m)
{
    if (!m->published_data)
        return;
    *m->published_data = m->data;
    *m->published_length = m->position < m->length ? m->position : m->length;
}

static int memory_read(FILE *stream, void *data, size_t size, size_t *done)
{
    struct memory_stream *m = (struct memory_stream *)stream;
    size_t available = m->position < m->length ? m->length - m->position : 0;
    *done = size < available ? size : available;
    memcpy(data, m->data + m->position, *done);
    m->position += *done;
    return 0;
}

static int memory_write(FILE *stream, const void *data, size_t size, size_t *done)
{
    struct memory_stream *m = (struct memory_stream *)stream;
    if (stream->flags & STREAM_APPENDS)
        m->position = m->length;
    if (m->published_data && m->position + size >= m->capacity) {
        size_t capacity = m->position + size + m->capacity / 2 + 1;
        char *grown = capacity > m->position + size ? realloc(m->data, capacity) : NULL;
        if (!grown)
            return ENOMEM;
        memset(grown + m->capacity, 0, capacity - m->capacity);
        m->data = grown;
        m->capacity = capacity;
    }
    size_t room = m->capacity - m->position;
    if (!room)
        return ENOSPC;
    *done = size < room ? size : room;
    memcpy(m->data + m->position, data, *done);
    m->position += *done;
    if (m->position > m->length) {
        m->length = m->position;
        if (m->length < m->capacity)
            m->data[m->length] = 0;
        else if (!(stream->flags & STREAM_READABLE))
            m->data[m->capacity - 1] = 0;
    }
    publish(m);
    return 0;
}

static int memory_seek(FILE *stream, off_t offset, int whence, off_t *position)
{
    struct memory_stream *m = (struct memory_stream *)stream;
    off_t base = whence == SEEK_SET ? 0 : whence == SEEK_CUR ? m->position : m->length;
    off_t limit = m->published_data ? SSIZE_MAX : m->capacity;
    if (offset < -base || offset > limit - base)
        return EINVAL;
    *position = m->position = base + offset;
    publish(m);
    return 0;
}

static int memory_close(FILE *stream)
{
    struct memory_stream *m = (struct memory_stream *)stream;
    if (m->owns_data)
        free(m->data);
    return 0;
}

static const struct device memory_device = {memory_read, memory_write, memory_seek, memory_close};

/* Allocates the data too if there is none. */
static struct memory_stream *open_memory(char *data, size_t capacity, int flags)
{
    char *allocated = data ? NULL : calloc(capacity, 1);
    if (!data && !allocated)
        return NULL;
    struct memory_stream *m = (struct memory_stream *)__stream_new(sizeof *m, -1, flags);
    if (!m) {
        free(allocated);
        return NULL;
    }
    *m = (struct memory_stream){
        .stream = m->stream, .data = data ? data : allocated, .capacity = capacity};
    m->stream.device = &memory_device;
    return m;
}

FILE *fmemopen(void *restrict data, size_t size, const char *restrict mode)
{
    int flags = __open_flags(mode);
    struct memory_stream *m = flags ? open_memory(data, size, flags) : NULL;
    if (!m)
        return NULL;
    m->owns_data = !data;
    if (flags & O_APPEND)
        m->position = m->length = strnlen(m->data, size);
    else if (!(flags & O_TRUNC))
        m->length = size;
    else if (size)
        m->data[0] = 0;
    return &m->stream;
}

FILE *open_memstream(char **data, size_t *length)
{
    struct memory_stream *m = open_memory(NULL, 1, O_WRONLY);
    if (!m)
        return NULL;
    m->published_data = data;
    m->published_length = length;
    publish(m);
    return &m->stream;
}
