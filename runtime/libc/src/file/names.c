/* Making, moving and removing names. Where POSIX allows several errors, these are Linux's. */
#include "file/descriptor.h"
#include "file/mount.h"
#include "file/place.h"
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

/* The arguments of a call on one path or two. */
struct call {
    int dir;
    const char *path;
    int new_dir;
    const char *new_path;
    int flags;
};

/* A path is first left to the host, which is quick. Hosts are loose about what is wrong with one,
 * so after an error in doubt the call is made again, with each directory on the way looked at.
 * make passes how on to __find_place, and returns 0 or an errno value. */
static int attempt(int (*make)(const struct call *, int how), struct call call)
{
    int error = make(&call, 0);
    if (error && (call.new_path || error == ELOOP))
        error = make(&call, FIND_REAL);
    return posix_result(path_error(error));
}

/* The records of directories are found by their real paths. */
static int real_if_remembered(int how)
{
    for (const struct directory *d = __directories; d; d = d->next)
        if (d->state != UNUSED)
            return FIND_REAL;
    return how;
}

static void note_removal(const char *path)
{
    for (struct directory *d = __directories; d; d = d->next)
        if (d->state != UNUSED && !strcmp(d->path, path))
            d->state = REMOVED;
}

static void note_move(const char *from, const char *to)
{
    note_removal(to);
    size_t old_length = strlen(from), new_length = strlen(to);
    for (struct directory *d = __directories; d; d = d->next) {
        if (d->state == UNUSED || d->state == REMOVED || !is_within(d->path, from, old_length))
            continue;
        size_t rest = strlen(d->path + old_length) + 1;
        d->state = new_length + rest <= PATH_MAX ? MOVED : REMOVED;
        if (d->state == MOVED) {
            memmove(d->path + new_length, d->path + old_length, rest);
            memcpy(d->path, to, new_length);
        }
    }
}

static int is_mount(const struct place *place)
{
    return dots_in(place->path, place->length);
}

/* Finds the name for something new that is not a directory. */
static int find_new(struct place *place, int dir, const char *path, int how)
{
    int error = __find_place(place, dir, path, how);
    if (error || !(place->dots || place->slash))
        return error;
    return (error = look_at(place)) ? error : EEXIST;
}

/* Checks that an entry is a directory itself, as a final slash demands. */
static int check_directory(struct place *place)
{
    int error = look_at(place);
    return error ? error : place->status.type == WASI_DIRECTORY ? 0 : ENOTDIR;
}

static int make_directory(const struct call *call, int how)
{
    struct place place;
    int error = __find_place(&place, call->dir, call->path, how);
    if (error || place.dots || is_mount(&place))
        return error ? error : EEXIST;
    error = __wasi_path_create_directory(place.dir, place.path, place.length);
    /* wazero says this for ENOTDIR too. */
    return error == ENOENT && look_at(&place) == ENOTDIR ? ENOTDIR : error;
}

static int remove_directory(const struct call *call, int how)
{
    struct place place;
    int error = __find_place(&place, call->dir, call->path, real_if_remembered(how));
    if (error || place.dots || is_mount(&place))
        return error ? error : place.dots == 1 ? EINVAL : place.dots ? ENOTEMPTY : EBUSY;
    if (!(error = __wasi_path_remove_directory(place.dir, place.path, place.length)))
        note_removal(place.absolute);
    return error;
}

static int remove_file(const struct call *call, int how)
{
    struct place place;
    int error = __find_place(&place, call->dir, call->path, how);
    if (error || place.dots || is_mount(&place))
        return error ? error : EISDIR;
    if (place.slash)
        return (error = check_directory(&place)) ? error : EISDIR;
    return __wasi_path_unlink_file(place.dir, place.path, place.length);
}

/* wazero has no EXDEV. */
static int across(const struct place *from, const struct place *to, int error)
{
    return error == ENOSYS && from->dir != to->dir ? EXDEV : error;
}

static int move(const struct call *call, int how)
{
    struct place from, to;
    how = real_if_remembered(how);
    int error = __find_place(&from, call->dir, call->path, how);
    if (error || (error = __find_place(&to, call->new_dir, call->new_path, how)))
        return error;
    if (from.dots || to.dots || is_mount(&from) || is_mount(&to))
        return EBUSY;
    if ((from.slash || to.slash) && (error = check_directory(&from)))
        return error;
    if (!strcmp(from.absolute, to.absolute)) /* wazero does not check that it exists */
        return look_at(&from);
    error = __wasi_path_rename(from.dir, from.path, from.length, to.dir, to.path, to.length);
    if (!error)
        note_move(from.absolute, to.absolute);
    return across(&from, &to, error);
}

static int make_link(const struct call *call, int how)
{
    struct place from, to;
    int follow = call->flags & AT_SYMLINK_FOLLOW ? FIND_FOLLOW : 0;
    int error = __find_place(&from, call->dir, call->path, how | FIND_FILE | follow);
    if (error || (error = find_new(&to, call->new_dir, call->new_path, how)))
        return error;
    error = __wasi_path_link(from.dir, from.lookup, from.path, from.length, to.dir, to.path,
                             to.length);
    return across(&from, &to, error);
}

static int make_symbolic_link(const struct call *call, int how)
{
    struct place place;
    int error = *call->path ? find_new(&place, call->new_dir, call->new_path, how) : ENOENT;
    if (error)
        return error;
    return __wasi_path_symlink(call->path, strlen(call->path), place.dir, place.path, place.length);
}

int mkdirat(int dir, const char *path, mode_t mode)
{
    return attempt(make_directory, (struct call){dir, path});
}

int mkdir(const char *path, mode_t mode)
{
    return mkdirat(AT_FDCWD, path, mode);
}

int unlinkat(int dir, const char *path, int flags)
{
    if (flags & ~AT_REMOVEDIR)
        return posix_result(EINVAL);
    return attempt(flags ? remove_directory : remove_file, (struct call){dir, path});
}

int unlink(const char *path)
{
    return attempt(remove_file, (struct call){AT_FDCWD, path});
}

int rmdir(const char *path)
{
    return attempt(remove_directory, (struct call){AT_FDCWD, path});
}

int remove(const char *path)
{
    if (unlinkat(AT_FDCWD, path, 0) == 0)
        return 0;
    int error = errno;
    if (error != EISDIR && error != EPERM)
        return -1;
    if (unlinkat(AT_FDCWD, path, AT_REMOVEDIR) == 0)
        return 0;
    return posix_result(errno == ENOTDIR ? error : errno);
}

int renameat(int dir, const char *path, int new_dir, const char *new_path)
{
    return attempt(move, (struct call){dir, path, new_dir, new_path});
}

int rename(const char *path, const char *new_path)
{
    return renameat(AT_FDCWD, path, AT_FDCWD, new_path);
}

int linkat(int dir, const char *path, int new_dir, const char *new_path, int flags)
{
    return attempt(make_link, (struct call){dir, path, new_dir, new_path, flags});
}

int link(const char *path, const char *new_path)
{
    return linkat(AT_FDCWD, path, AT_FDCWD, new_path, 0);
}

int symlinkat(const char *target, int dir, const char *path)
{
    return attempt(make_symbolic_link,
                   (struct call){.path = target, .new_dir = dir, .new_path = path});
}

int symlink(const char *target, const char *path)
{
    return symlinkat(target, AT_FDCWD, path);
}
