/* Streams over the program's own functions. */
#define _GNU_SOURCE
#include "stdio/stream.h"
#include <errno.h>

struct cookie_stream {
    FILE stream;
    void *cookie;
    cookie_io_functions_t functions;
};

static int failure(void)
{
    return errno ? errno : EIO;
}

/* Without the function, input is empty. */
static int cookie_read(FILE *stream, void *data, size_t size, size_t *done)
{
    struct cookie_stream *c = (struct cookie_stream *)stream;
    ssize_t got = c->functions.read ? c->functions.read(c->cookie, data, size) : 0;
    *done = got;
    return got < 0 ? failure() : 0;
}

/* Without the function, output is dropped. */
static int cookie_write(FILE *stream, const void *data, size_t size, size_t *done)
{
    struct cookie_stream *c = (struct cookie_stream *)stream;
    ssize_t taken = c->functions.write ? c->functions.write(c->cookie, data, size) : (ssize_t)size;
    *done = taken;
    return taken <= 0 ? failure() : 0;
}

static int cookie_seek(FILE *stream, off_t offset, int whence, off_t *position)
{
    struct cookie_stream *c = (struct cookie_stream *)stream;
    if (!c->functions.seek)
        return ESPIPE;
    *position = offset;
    return c->functions.seek(c->cookie, position, whence) < 0 ? failure() : 0;
}

static int cookie_close(FILE *stream)
{
    struct cookie_stream *c = (struct cookie_stream *)stream;
    return c->functions.close && c->functions.close(c->cookie) ? failure() : 0;
}

FILE *fopencookie(void *cookie, const char *mode, cookie_io_functions_t functions)
{
    static const struct device device = {cookie_read, cookie_write, cookie_seek, cookie_close};
    int flags = __open_flags(mode);
    struct cookie_stream *c =
        flags ? (struct cookie_stream *)__stream_new(sizeof *c, -1, flags) : NULL;
    if (!c)
        return NULL;
    c->stream.device = &device;
    c->cookie = cookie;
    c->functions = functions;
    return &c->stream;
}
