/* WASI knows no absolute paths and no working directory: it takes a path relative to an open
 * directory. Hosts simplify that path by its spelling, so the library gives them only what cannot
 * be simplified: a row of plain names, from the top of a mount. */
#ifndef FILE_PLACE_H
#define FILE_PLACE_H

#include "wasi/errors.h"
#include "wasi/path.h"
#include <fcntl.h>
#include <limits.h>

/* Where a path leads. */
struct place {
    /* The arguments of a WASI call. */
    int dir, lookup;
    const char *path;
    size_t length;
    unsigned long long rights;

    /* How the path ended: in how many dots, if that is all its last name has, and in a slash. */
    int dots, slash;

    /* What is there, after FIND_FILE. */
    int missing;
    struct wasi_filestat status;

    char absolute[PATH_MAX];
};

/* What to find. With neither of the first two, it is an entry of a directory, which is not looked
 * at: one to make, move or remove. */
enum {
    FIND_FILE = 1,      /* which must exist; a final slash demands a directory */
    FIND_DIRECTORY = 2, /* to go through, so one that only leads to a mount will do */
    FIND_FOLLOW = 4,    /* a link at the end */
    FIND_CREATE = 8,    /* the file may be missing; a final slash ends the search */
    FIND_REAL = 16,     /* look at each directory on the way, and leave no link in the path */
};

/* Finds a path that is relative to dir or AT_FDCWD. Returns 0 or an errno value. */
int __find_place(struct place *place, int dir, const char *path, int how);

/* Finds the file that a call with AT_SYMLINK_NOFOLLOW in its flags, or without, is about. */
static inline int find_file(struct place *place, int dir, const char *path, int flags)
{
    int how = flags & AT_SYMLINK_NOFOLLOW ? FIND_FILE : FIND_FILE | FIND_FOLLOW;
    return __find_place(place, dir, path, how);
}

/* Fetches the status of a place. Returns 0 or an errno value. */
static inline int look_at(struct place *place)
{
    return path_error(__wasi_path_filestat_get(place->dir, place->lookup, place->path,
                                               place->length, &place->status));
}

/* The same as openat, under a name that a program cannot have taken. */
int __open(int dir, const char *path, int flags);

#endif
