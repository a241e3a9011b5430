/* A growing string of wide characters. The stream has no buffer, since its positions count
 * characters and not bytes. */
#include "stdio/stream.h"
#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <stdlib.h>
#include <wchar.h>

enum { LONGEST = SSIZE_MAX / sizeof(wchar_t) / 2 };

struct wide_stream {
    FILE stream;
    wchar_t *data; /* zero from length to capacity */
    size_t capacity, length, position;
    mbstate_t state;
    wchar_t **published_data;
    size_t *published_length;
};

static int publish(struct wide_stream *w)
{
    *w->published_data = w->data;
    *w->published_length = w->position < w->length ? w->position : w->length;
    return 0;
}

static int put(struct wide_stream *w, wchar_t c)
{
    if (w->position + 1 >= w->capacity) {
        size_t capacity = 2 * (w->position + 1);
        wchar_t *grown = w->position < LONGEST ? realloc(w->data, capacity * sizeof c) : NULL;
        if (!grown)
            return ENOMEM;
        wmemset(grown + w->capacity, 0, capacity - w->capacity);
        w->data = grown;
        w->capacity = capacity;
    }
    w->data[w->position++] = c;
    if (w->position > w->length)
        w->length = w->position;
    return publish(w);
}

static int wide_write(FILE *stream, const void *data, size_t size, size_t *done)
{
    struct wide_stream *w = (struct wide_stream *)stream;
    int error = 0;
    for (*done = 0; *done < size && !error; ++*done) {
        wchar_t c;
        size_t used = mbrtowc(&c, (const char *)data + *done, 1, &w->state);
        if (used != (size_t)-2)
            error = used == (size_t)-1 ? EILSEQ : put(w, c);
    }
    return error;
}

static int wide_seek(FILE *stream, off_t offset, int whence, off_t *position)
{
    struct wide_stream *w = (struct wide_stream *)stream;
    off_t base = whence == SEEK_SET ? 0 : whence == SEEK_CUR ? w->position : w->length;
    if (offset < -base || offset > LONGEST - base)
        return EINVAL;
    *position = w->position = base + offset;
    return publish(w);
}

static int wide_close(FILE *stream)
{
    return publish((struct wide_stream *)stream);
}

FILE *open_wmemstream(wchar_t **data, size_t *length)
{
    static const struct device device = {NULL, wide_write, wide_seek, wide_close};
    wchar_t *empty = calloc(1, sizeof *empty);
    struct wide_stream *w =
        empty ? (struct wide_stream *)__stream_new(sizeof *w, -1, O_WRONLY) : NULL;
    if (!w) {
        free(empty);
        return NULL;
    }
    *w = (struct wide_stream){
        w->stream, empty, 1, .published_data = data, .published_length = length};
    w->stream.device = &device;
    w->stream.flags |= STREAM_UNBUFFERED | STREAM_WIDE;
    publish(w);
    return &w->stream;
}
