#include "file/descriptor.h"
#include "file/numbers.h"
#include "malloc/reserve.h"
#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <poll.h>
#include <signal.h>
#include <unistd.h>

enum { CAPACITY = 65536 };

static struct pipe {
    struct pipe *next;
    int ends; /* O_RDONLY and O_WRONLY, for those that are open; 0 if the record is free */
    size_t start, size;
    char ring[CAPACITY];
} *pipes;

static size_t least(size_t a, size_t b)
{
    return a < b ? a : b;
}

/* The size of a request, as far as it matters. */
static size_t size_of(const struct wasi_span *spans, size_t count)
{
    size_t size = 0;
    while (count--)
        size += least(spans[count].size, CAPACITY - size);
    return size;
}

/* Copies size bytes between the spans and the ring, from a place in that. */
static void copy(struct pipe *pipe, size_t at, const struct wasi_span *span, size_t size, int in)
{
    for (size_t used = 0, part; size; size -= part, used += part, at += part) {
        for (; used == span->size; span++)
            used = 0;
        at %= CAPACITY;
        part = least(least(size, span->size - used), CAPACITY - at);
        char *outside = (char *)span->data + used, *inside = pipe->ring + at;
        __builtin_memcpy(in ? inside : outside, in ? outside : inside, part);
    }
}

static int read_pipe(struct open_file *end, const struct wasi_span *spans, size_t count, size_t *done)
{
    struct pipe *pipe = end->pipe;
    size_t wanted = size_of(spans, count);
    if (!(end->flags & O_RDONLY))
        return EBADF;
    if (wanted && !pipe->size && pipe->ends & O_WRONLY)
        return WOULD_WAIT(end);
    *done = least(wanted, pipe->size);
    copy(pipe, pipe->start, spans, *done, 0);
    pipe->start = (pipe->start + *done) % CAPACITY;
    pipe->size -= *done;
    return 0;
}

static int write_pipe(struct open_file *end, const struct wasi_span *spans, size_t count, size_t *done)
{
    struct pipe *pipe = end->pipe;
    size_t wanted = size_of(spans, count), room = CAPACITY - pipe->size;
    if (!(end->flags & O_WRONLY))
        return EBADF;
    if (wanted && !(pipe->ends & O_RDONLY)) {
        raise(SIGPIPE);
        return EPIPE;
    }
    if (room < (wanted <= PIPE_BUF ? wanted : 1))
        return WOULD_WAIT(end);
    *done = least(wanted, room);
    copy(pipe, pipe->start + pipe->size, spans, *done, 1);
    pipe->size += *done;
    return 0;
}

static void close_end(struct open_file *end)
{
    end->pipe->ends &= ~end->flags;
}

static int events(const struct open_file *end)
{
    const struct pipe *pipe = end->pipe;
    if (end->flags & O_RDONLY)
        return (pipe->size ? POLLIN : 0) | (pipe->ends & O_WRONLY ? 0 : POLLHUP);
    return (CAPACITY - pipe->size >= PIPE_BUF ? POLLOUT : 0) | (pipe->ends & O_RDONLY ? 0 : POLLERR);
}

static int unread(const struct open_file *end)
{
    return end->pipe->size;
}

static const struct channel channel = {read_pipe, write_pipe, events, unread, close_end};

static struct pipe *new_pipe(void)
{
    struct pipe *pipe = pipes;
    while (pipe && pipe->ends)
        pipe = pipe->next;
    if (!pipe) {
        if (!(pipe = __reserve(sizeof *pipe)))
            return NULL;
        pipe->next = pipes;
        pipes = pipe;
    }
    pipe->ends = pipe->start = pipe->size = 0;
    return pipe;
}

static int open_end(struct pipe *pipe, int flags)
{
    struct open_file *end = pipe ? __new_file(-1) : NULL;
    if (!end)
        return posix_result(ENFILE);
    end->channel = &channel;
    end->pipe = pipe;
    end->flags = flags & (O_RDWR | O_NONBLOCK);
    pipe->ends |= flags & O_RDWR;
    int fd = __add_number(0, end, NUMBER_FLAGS(flags));
    __release_file(end);
    return fd;
}

static int open_pipe(int fds[2], int flags)
{
    if (flags & ~(O_NONBLOCK | O_CLOEXEC | O_CLOFORK))
        return posix_result(EINVAL);
    struct pipe *pipe = new_pipe();
    int reader = open_end(pipe, flags | O_RDONLY);
    int writer = reader < 0 ? -1 : open_end(pipe, flags | O_WRONLY);
    if (writer < 0) {
        __close(reader);
        return -1;
    }
    fds[0] = reader;
    fds[1] = writer;
    return 0;
}

int pipe(int fds[2])
{
    return open_pipe(fds, 0);
}

int pipe2(int fds[2], int flags)
{
    return open_pipe(fds, flags);
}
