/* What the library remembers of the descriptors that it opens, since hosts do not all tell: how
 * each was opened, and where a directory is. */
#ifndef FILE_DESCRIPTOR_H
#define FILE_DESCRIPTOR_H

#include <limits.h>

/* A directory that is open, or is the working one. */
struct directory {
    struct directory *next;
    enum { UNUSED, IN_PLACE, MOVED, REMOVED } state;
    long position;       /* of posix_getdents, in entries */
    char path[PATH_MAX]; /* absolute, and without links */
};

struct descriptor {
    int flags; /* as F_GETFL gives them */
    struct directory *directory;
};

/* Every record of a directory, and that of the working one, which is null for the root. */
extern struct directory *__directories, *__working_directory;

/* Returns a new record, or null if memory is out. */
struct directory *__remember_directory(const char *path);

/* Records a new descriptor of the host's, with its path if it is a directory. Returns 0 or an errno value. */
int __remember_descriptor(int host, int flags, const char *directory);

/* Returns null unless the library opened the descriptor. */
struct descriptor *__descriptor(int fd);

/* Finds the flags of any descriptor. Returns 0 or an errno value. */
int __get_flags(int fd, int *flags);

/* Sets O_APPEND and O_NONBLOCK as they are in flags. Returns 0 or an errno value. */
int __set_flags(int fd, int flags);

/* These close a descriptor: one of the program's, or one of the host's, which is then forgotten.
 * They return 0 or an errno value. */
int __close(int fd);
int __close_on_host(int host);

#endif
