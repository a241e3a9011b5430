/* WASI cannot duplicate a descriptor or make a pipe. So in a program that may do either, the
 * library numbers the descriptors itself, and each number stands for an open file. In any other
 * program the numbers are the host's, and what is weak here is null. */
#ifndef FILE_NUMBERS_H
#define FILE_NUMBERS_H

#include "wasi/fd.h"

enum { DESCRIPTOR_LIMIT = 65536 };

struct open_file {
    struct open_file *next;
    unsigned users;    /* 0 if the record is free */
    int host;          /* the host's descriptor, or -1 */

    /* Of a file that is not the host's. */
    const struct channel *channel;
    int flags; /* as F_GETFL gives them */
    union {
        struct pipe *pipe;
        struct {
            unsigned long long value;
            int is_semaphore;
        } counter;
    };
};

/* A kind of file that lies within the program. A transfer returns 0 or an errno value. */
struct channel {
    int (*read)(struct open_file *file, const struct wasi_span *spans, size_t count, size_t *done);
    int (*write)(struct open_file *file, const struct wasi_span *spans, size_t count, size_t *done);
    int (*events)(const struct open_file *file); /* those of poll */
    int (*unread)(const struct open_file *file); /* in bytes; may be null, as may close */
    void (*close)(struct open_file *file);
};

/* Nothing else can fill or drain a channel while the program waits, so a call that would wait fails. */
#define WOULD_WAIT(file) ((file)->flags & O_NONBLOCK ? EAGAIN : EDEADLK)

/* Returns the file that a number stands for, or null. */
struct open_file *__file_of(int fd);

/* Returns a record with one user, the caller, or null if memory is out. */
struct open_file *__new_file(int host);

/* Takes a user from a file, and closes it with the last. Returns 0 or an errno value. */
int __release_file(struct open_file *file);

/* These two make a number stand for a file, with the flags of F_SETFD. The first closes what the
 * number stood for, and the second takes the lowest free one from a start. They return the number,
 * or -1 with errno set. */
int __set_number(int fd, struct open_file *file, int flags);
int __add_number(int lowest, struct open_file *file, int flags);

/* The flags of F_GETFD, for a number that is in use. */
int *__number_flags(int fd);

/* The flags of F_SETFD that go with flags for open. */
#define NUMBER_FLAGS(open_flags) \
    (((open_flags) & O_CLOEXEC ? FD_CLOEXEC : 0) | ((open_flags) & O_CLOFORK ? FD_CLOFORK : 0))

#ifndef OPTIONAL
#define OPTIONAL __attribute__((weak))
#endif

/* Numbers a descriptor that the host has just opened. On failure it closes that, and returns -1. */
OPTIONAL int __number_opened(int host, int open_flags);

/* Frees a number. Returns 0 or an errno value. */
OPTIONAL int __close_number(int fd);

OPTIONAL int __host_number(int fd);

/* Returns the file of a number if it is a channel, or null. */
OPTIONAL struct open_file *__channel_of(int fd);

/* The host's descriptor for a number, or -1 if it has none. */
static inline int host_number(int fd)
{
    return __host_number ? __host_number(fd) : fd;
}

#endif
