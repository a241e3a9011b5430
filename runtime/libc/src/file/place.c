/* A host follows a link in the middle of a path as it should. So a walk only joins names, and asks
 * what one is when it must know: before "..", before a final ".", and at the end. */
#include "file/place.h"
#include "file/descriptor.h"
#include "file/mount.h"
#include "file/numbers.h"
#include <string.h>

/* A result besides the errno values: a link is absolute, or climbs out of its mount. */
enum { LEADS_OUT = -1 };

struct walk {
    struct place *place;
    const struct mount *mounts;
    const struct mount *fence; /* the mount of the link that is being followed, if one is */
    size_t length;             /* of the absolute path so far */
    int how, links;
    int entered; /* the path so far is known to be a directory */
};

static int walk_along(struct walk *walk, const char *path);

static void cut(struct walk *walk, size_t length)
{
    walk->place->absolute[walk->length = length] = 0;
    walk->place->lookup = 0;
}

static int append(struct walk *walk, const char *name, size_t size)
{
    if (walk->length + size + 2 > PATH_MAX)
        return ENAMETOOLONG;
    char *end = walk->place->absolute + walk->length;
    *end = '/';
    memcpy(end + 1, name, size);
    cut(walk, walk->length + 1 + size);
    walk->entered = 0;
    return 0;
}

static const struct mount *mount_of(const struct walk *walk)
{
    const struct mount *best = NULL;
    for (const struct mount *m = walk->mounts; m; m = m->next)
        if (is_within(walk->place->absolute, m->name, m->length) &&
            (!best || m->length > best->length))
            best = m;
    return best;
}

static int leads_to_mount(const struct walk *walk, const char *path, size_t length)
{
    for (const struct mount *m = walk->mounts; m; m = m->next)
        if (is_within(m->name, path, length))
            return 1;
    return 0;
}

/* Makes the arguments of a WASI call from the path so far. */
static int aim(struct walk *walk)
{
    struct place *place = walk->place;
    const struct mount *mount = mount_of(walk);
    if (!mount)
        return ENOENT;
    const char *inside = place->absolute + mount->length;
    place->dir = mount->fd;
    place->rights = mount->rights;
    place->path = *inside ? inside + 1 : ".";
    place->length = *inside ? walk->length - mount->length - 1 : 1;
    return is_within(inside, "/..", 3) ? EPERM : 0;
}

static int look(struct walk *walk)
{
    int error = aim(walk);
    if (!error)
        walk->place->missing = (error = look_at(walk->place)) == ENOENT;
    return error;
}

/* Replaces the link at the end of the path by its target. */
static int expand(struct walk *walk)
{
    struct place *place = walk->place;
    if (++walk->links > SYMLOOP_MAX)
        return ELOOP;
    /* The size of a link is that of its target, on most file systems. */
    size_t room = place->status.size && place->status.size < 250 ? 256 : PATH_MAX, length;
    char target[room + 1];
    int error = __wasi_path_readlink(place->dir, place->path, place->length, target, room, &length);
    if (error)
        return path_error(error);
    target[length] = 0;
    if (*target == '/' && !__root_is_shared)
        return LEADS_OUT;
    int slash = place->slash;
    cut(walk, *target == '/' ? 0 : parent_length(place->absolute, walk->length));
    walk->entered = 1;
    error = walk_along(walk, target);
    place->slash |= slash;
    return error;
}

/* Expands the link at the end of the path, and each link that takes its place. */
static int expand_all(struct walk *walk, int stops_at_slash)
{
    int error;
    do {
        if ((error = expand(walk)) || (stops_at_slash && walk->place->slash))
            break;
        error = look(walk);
    } while (!error && walk->place->status.type == WASI_SYMBOLIC_LINK);
    return error;
}

/* Looks at what the path leads to. Whether a link may lead out is for the host to say, so such a
 * link stays in the path. */
static int follow(struct walk *walk, int stops_at_slash)
{
    struct place *place = walk->place;
    int error = look(walk);
    if (error || place->status.type != WASI_SYMBOLIC_LINK)
        return error;
    if (walk->fence)
        return expand_all(walk, stops_at_slash);

    size_t length = walk->length;
    char link[length];
    memcpy(link, place->absolute, length);
    walk->fence = mount_of(walk);
    error = expand_all(walk, stops_at_slash);
    walk->fence = NULL;
    if (error != LEADS_OUT)
        return error;
    memcpy(place->absolute, link, length);
    cut(walk, length);
    place->lookup = WASI_FOLLOW_LINKS;
    return look(walk);
}

/* Makes sure that the path so far is a directory. */
static int enter(struct walk *walk)
{
    if (!leads_to_mount(walk, walk->place->absolute, walk->length)) {
        int error = follow(walk, 0);
        walk->place->missing = 0;
        if (error || walk->place->status.type != WASI_DIRECTORY)
            return error ? error : ENOTDIR;
    }
    walk->entered = 1;
    return 0;
}

/* The root is its own parent, if root_stays says so and no mount is above it. */
static int climb(struct walk *walk, int root_stays)
{
    int error = enter(walk);
    if (error)
        return error;
    if (walk->place->lookup) /* the parent of a link's target, somewhere outside */
        return EPERM;
    if (walk->fence && !__root_is_shared && walk->length <= walk->fence->length)
        return LEADS_OUT;
    size_t parent = parent_length(walk->place->absolute, walk->length);
    if (parent < walk->length)
        cut(walk, parent);
    else if (!(root_stays || __root_is_shared) || leads_to_mount(walk, "/..", 3))
        return append(walk, "..", 2);
    return 0;
}

static int has_only_dots(const char *path)
{
    for (size_t size; *path; path += size + (path[size] == '/'))
        if ((size = name_length(path)) && !dots_in(path, size))
            return 0;
    return 1;
}

static int walk_along(struct walk *walk, const char *path)
{
    int absolute = *path == '/', dots = 0, slash = 0, error = 0;
    while (*path == '/')
        path++;
    while (*path && !error) {
        const char *name = path;
        size_t size = name_length(name);
        for (path += size, slash = 0; *path == '/'; path++)
            slash = 1;
        dots = dots_in(name, size);
        /* The root often stands for the user's own directory, where "../f" does not mean "f". */
        if (dots == 2)
            error = climb(walk, absolute || has_only_dots(path));
        else if (dots ? !*path : walk->how & FIND_REAL && !walk->entered)
            error = enter(walk);
        if (!dots && !error)
            error = append(walk, name, size);
    }
    walk->place->dots = dots;
    walk->place->slash = slash;
    return error;
}

/* Goes to where a relative path starts. A directory that the library knows nothing of becomes the
 * only mount, in the space given. */
static int start_at(struct walk *walk, int dir, struct mount *space)
{
    const struct descriptor *known = __descriptor(dir);
    const struct directory *directory = known ? known->directory : __working_directory;
    const char *path = "";
    if (known && !directory)
        return ENOTDIR;
    if (!known && dir != AT_FDCWD) {
        const struct mount *mount = walk->mounts;
        int host = host_number(dir);
        while (mount && mount->fd != host)
            mount = mount->next;
        if (!mount) {
            struct wasi_fdstat status;
            int error = descriptor_error(dir, __wasi_fd_fdstat_get(dir, &status));
            if (error || status.type != WASI_DIRECTORY)
                return error ? error : ENOTDIR;
            *space = (struct mount){.fd = host, .rights = status.inherited_rights, .name = ""};
            mount = walk->mounts = space;
        }
        path = mount->name;
    } else if (directory) {
        if (directory->state == REMOVED)
            return ENOENT;
        path = directory->path;
    }
    return *path ? append(walk, path + 1, strlen(path + 1)) : 0;
}

static int finish(struct walk *walk)
{
    struct place *place = walk->place;
    int creates = walk->how & FIND_CREATE;
    if (walk->how & FIND_DIRECTORY)
        return enter(walk);
    if (!(walk->how & FIND_FILE) || (creates && place->slash && !place->dots))
        return aim(walk);
    int error = walk->how & FIND_FOLLOW || place->slash ? follow(walk, creates) : look(walk);
    if (creates)
        return place->missing ? 0 : error;
    return !error && place->slash && place->status.type != WASI_DIRECTORY ? ENOTDIR : error;
}

int __find_place(struct place *place, int dir, const char *path, int how)
{
    if (!*path)
        return ENOENT;
    struct walk walk = {.place = place, .mounts = __mounts(), .how = how};
    struct mount foreign;
    place->missing = 0;
    cut(&walk, 0);
    int error = *path == '/' ? 0 : start_at(&walk, dir, &foreign);
    walk.entered = 1;
    if (!error && !(error = walk_along(&walk, path)))
        error = finish(&walk);
    /* A host may give up after fewer links. */
    if (error == ELOOP && !(how & FIND_REAL))
        return __find_place(place, dir, path, how | FIND_REAL);
    return error;
}
