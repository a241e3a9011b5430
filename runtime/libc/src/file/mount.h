/* The directories that the host opens before the program starts.
 *
 * Within the library an absolute path has no final slash, so the root is empty. It has no "." and
 * no "..", except at its start: a mount may be named "../data". */
#ifndef FILE_MOUNT_H
#define FILE_MOUNT_H

#include <stddef.h>

struct mount {
    struct mount *next;
    int fd;                    /* the host's */
    unsigned long long rights; /* the most that a file in it can have */
    size_t length;
    const char *name;
};

/* The list of mounts, in the host's order. */
const struct mount *__mounts(void);

/* Set by that if the root is the host's own, so that no link leads out. */
extern int __root_is_shared;

/* Puts a directory of the host's at the head of the list. Returns 0 or an errno value. */
int __add_mount(int host, const char *name, size_t length);

/* Whether one absolute path is the other, which has a length, or lies below it. */
static inline int is_within(const char *path, const char *directory, size_t length)
{
    size_t same = 0;
    while (same < length && path[same] == directory[same])
        same++;
    return same == length && (!path[length] || path[length] == '/');
}

static inline size_t name_length(const char *path)
{
    size_t length = 0;
    while (path[length] && path[length] != '/')
        length++;
    return length;
}

/* Returns 1 for ".", 2 for ".." and 0 for any other name. */
static inline int dots_in(const char *name, size_t length)
{
    return length && length <= 2 && name[0] == '.' && name[length - 1] == '.' ? length : 0;
}

/* The length of an absolute path without its last name, or all of it if it has none to lose. */
static inline size_t parent_length(const char *path, size_t length)
{
    size_t start = length;
    while (start && path[start - 1] != '/')
        start--;
    return !start || dots_in(path + start, length - start) ? length : start - 1;
}

#endif
