/* WASI knows no absolute paths and no working directory: it takes a path relative to an open
 * directory, and the host opens some, the mounts, before the program starts. */
#ifndef FILE_PLACE_H
#define FILE_PLACE_H

#include "wasi/path.h"
#include <fcntl.h>
#include <limits.h>

/* A path as WASI wants it. */
struct place {
    int dir;
    const char *path;
    size_t length;
    char storage[PATH_MAX];
};

/* The working directory in the form that __absolute_path gives, or null for the root. */
extern char *__working_directory;

/* Makes a path absolute and removes its "." and ".." by their spelling. The result has no final
 * slash, so the root is empty. A ".." at the root stays, since a mount may be named "../data".
 * Returns 0 or an errno value. */
int __absolute_path(char result[PATH_MAX], const char *path);

/* Finds a path that is relative to dir or AT_FDCWD. Returns 0 or an errno value. */
int __find_place(struct place *place, int dir, const char *path);

/* The name of the first mount, in the form that __absolute_path gives, or null. */
const char *__first_mount(void);

/* The same as openat, under a name that a program cannot have taken. */
int __open(int dir, const char *path, int flags);

#endif
