/* A stream has one buffer, which at any time holds unread input, unwritten output or nothing. */
#ifndef STDIO_STREAM_H
#define STDIO_STREAM_H

#include <stdio.h>

enum {
    STREAM_READABLE = 1 << 0,
    STREAM_WRITABLE = 1 << 1,
    STREAM_APPENDS = 1 << 2,
    STREAM_AT_END = 1 << 3,
    STREAM_FAILED = 1 << 4,
    STREAM_LINE_BUFFERED = 1 << 5,
    STREAM_UNBUFFERED = 1 << 6,
    STREAM_MAYBE_TERMINAL = 1 << 7, /* the first write decides on line buffering */
    STREAM_ALLOCATED = 1 << 8,
    STREAM_WIDE = 1 << 9,
    STREAM_NARROW = 1 << 10,
};

/* The size of a buffer, and the room in front of it for pushed-back characters. */
enum { STREAM_BUFFER = 16384, STREAM_PUSHBACK = 8 };

/* The operations of a stream that has no descriptor. They return 0 or an errno value. */
struct device {
    int (*read)(FILE *stream, void *data, size_t size, size_t *done);
    int (*write)(FILE *stream, const void *data, size_t size, size_t *done);
    int (*seek)(FILE *stream, long long offset, int whence, long long *position);
    int (*close)(FILE *stream);
};

struct _IO_FILE {
    unsigned char *read_next, *read_end; /* both null unless reading */
    unsigned char *write_next;           /* null unless writing */
    unsigned char *write_end;            /* null unless writing with full buffering */
    unsigned char *buffer;
    size_t capacity;
    unsigned flags;
    int fd;
    const struct device *device; /* null for a descriptor */
    FILE *next, *previous;       /* the list of allocated streams */
};

/* Writes bytes through the buffer and returns how many were taken. */
size_t __stream_write(FILE *stream, const void *data, size_t size);

/* Writes out pending output. Returns 0 or EOF. */
int __stream_flush(FILE *stream);

/* Flushes every stream. Returns 0 or EOF. */
int __flush_all(void);

/* Makes the buffer one for input. Returns 0 if the stream cannot be read. */
int __stream_start_reading(FILE *stream);

/* Reads past the buffer, which must be empty. Returns 0 at the end or on an error. */
size_t __stream_read(FILE *stream, void *data, size_t size);

/* Refills the empty buffer. Returns 0 at the end or on an error. */
size_t __stream_fill(FILE *stream);

/* Moves the position beneath the buffer. Returns 0 or an errno value. */
int __stream_seek(FILE *stream, long long offset, int whence, long long *position);

/* Translates the mode of fopen into flags for open. Returns 0, with errno set, if it is bad. */
int __open_flags(const char *mode);

/* The stream flags that go with flags for open. */
unsigned __stream_flags(int open_flags);

/* Allocates and lists a stream whose structure, with the device's own fields, has size bytes. */
FILE *__stream_new(size_t size, int fd, int open_flags);

static inline size_t unread(const FILE *stream)
{
    return stream->read_end - stream->read_next;
}

static inline int peek_byte(FILE *stream)
{
    return stream->read_next != stream->read_end || __stream_fill(stream) ? *stream->read_next
                                                                          : EOF;
}

#endif
