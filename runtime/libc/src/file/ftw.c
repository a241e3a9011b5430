/* Each directory is listed and closed before its entries are visited, so any limit on descriptors
 * is kept. */
#include <dirent.h>
#include <errno.h>
#include <ftw.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

struct walk {
    int (*visit)(const char *, const struct stat *, int, struct FTW *);
    int (*visit_simply)(const char *, const struct stat *, int);
    int flags;
    dev_t device;
    char *home; /* with FTW_CHDIR, the working directory at the start */
    char path[PATH_MAX];
};

struct ancestor {
    const struct ancestor *parent;
    struct stat status;
};

/* With FTW_CHDIR, goes to the directory that the first bytes of the path name. */
static int enter(struct walk *w, int length)
{
    if (!w->home)
        return 0;
    char saved = w->path[length];
    w->path[length] = 0;
    int failed = chdir(w->home) || (length && chdir(w->path));
    w->path[length] = saved;
    return -failed;
}

static int report(struct walk *w, const struct stat *status, int type, struct FTW place)
{
    if (w->visit_simply)
        return w->visit_simply(w->path, status, type == FTW_SLN ? FTW_NS : type);
    if (enter(w, place.base))
        return -1;
    int result = w->visit(w->path, status, type, &place);
    return result ? result : enter(w, 0);
}

/* The type of the file at the path, or -1 for an error that ends the walk. */
static int classify(const struct walk *w, struct stat *status, int level)
{
    if (!(w->flags & FTW_PHYS ? lstat : stat)(w->path, status))
        return S_ISDIR(status->st_mode) ? FTW_D : S_ISLNK(status->st_mode) ? FTW_SL : FTW_F;
    int error = errno;
    if (!lstat(w->path, status) && S_ISLNK(status->st_mode))
        return FTW_SLN;
    errno = error;
    return level && (error == EACCES || error == ENOENT) ? FTW_NS : -1;
}

static int is_child(const struct dirent *entry)
{
    return strcmp(entry->d_name, ".") && strcmp(entry->d_name, "..");
}

static int walk(struct walk *w, struct FTW place, const struct ancestor *parent)
{
    struct ancestor self = {parent};
    struct stat *status = &self.status;
    int type = classify(w, status, place.level);
    if (type < 0)
        return -1;
    if (!parent)
        w->device = status->st_dev;
    int is_foreign = type != FTW_NS && status->st_dev != w->device;
    if (is_foreign && (w->flags & FTW_MOUNT))
        return 0;
    if (type != FTW_D)
        return report(w, status, type, place);
    for (; parent; parent = parent->parent) {
        if (parent->status.st_dev == status->st_dev && parent->status.st_ino == status->st_ino)
            return w->flags & FTW_DEPTH ? 0 : report(w, status, FTW_D, place);
    }

    struct dirent **entries = NULL;
    int count = is_foreign && (w->flags & FTW_XDEV) ? 0 : scandir(w->path, &entries, is_child, NULL);
    if (count < 0)
        return errno == EACCES ? report(w, status, FTW_DNR, place) : -1;
    int result = w->flags & FTW_DEPTH ? 0 : report(w, status, FTW_D, place);
    int length = strlen(w->path), base = length + (w->path[length - 1] != '/');
    for (int i = 0; i < count; free(entries[i++])) {
        if (result)
            continue;
        if (base + strlen(entries[i]->d_name) >= PATH_MAX) {
            errno = ENAMETOOLONG;
            result = -1;
            continue;
        }
        w->path[base - 1] = '/';
        strcpy(w->path + base, entries[i]->d_name);
        result = walk(w, (struct FTW){base, place.level + 1}, &self);
    }
    free(entries);
    w->path[length] = 0;
    return !result && (w->flags & FTW_DEPTH) ? report(w, status, FTW_DP, place) : result;
}

static int start(struct walk *w, const char *path)
{
    size_t base = strlcpy(w->path, path, PATH_MAX);
    if (base >= PATH_MAX) {
        errno = ENAMETOOLONG;
        return -1;
    }
    while (base > 1 && path[base - 1] == '/')
        w->path[--base] = 0;
    while (base && path[base - 1] != '/')
        base--;
    if ((w->flags & FTW_CHDIR) && !(w->home = getcwd(NULL, 0)))
        return -1;
    int result = walk(w, (struct FTW){base, 0}, NULL);
    enter(w, 0);
    free(w->home);
    return result;
}

int nftw(const char *path, int (*visit)(const char *, const struct stat *, int, struct FTW *),
         int descriptors, int flags)
{
    return start(&(struct walk){.visit = visit, .flags = flags}, path);
}

int ftw(const char *path, int (*visit)(const char *, const struct stat *, int), int descriptors)
{
    return start(&(struct walk){.visit_simply = visit}, path);
}
