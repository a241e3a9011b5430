/* random_files FIRST COUNT [stock]
   For each seed, makes random calls on the files of a new directory, and prints each with its
   result. Every POSIX host must print the same. "stock" leaves out what docs/libc.md says that
   wazero and Node get wrong without Weir's hosts. */
#define _GNU_SOURCE
#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/uio.h>
#include <unistd.h>

enum { STEPS = 400, SLOTS = 6, WALLS = 6 };
#define COUNT(array) (sizeof(array) / sizeof *(array))
#define ANY(array) (array)[below(COUNT(array))]

static unsigned long long state;
static int stock, arena, slots[SLOTS];
static size_t arena_length;
static ino_t walls[WALLS]; /* the directories around the arena, which no call may reach */

static unsigned below(unsigned limit)
{
    state = state * 6364136223846793005ULL + 1442695040888963407ULL;
    return (state >> 33) % limit;
}

static const char *error_name(int error)
{
#define NAME(e) case e: return #e;
    switch (error) {
        NAME(EBADF) NAME(EBUSY) NAME(EEXIST) NAME(EINVAL) NAME(EISDIR) NAME(ELOOP) NAME(ENOENT)
        NAME(ENOTDIR) NAME(ENOTEMPTY) NAME(EPERM) NAME(ESPIPE)
    }
    return strerror(error);
}

/* Prints a result, and reports whether it is a success. */
static int result(long long value)
{
    if (value < 0)
        printf(" = %s", error_name(errno));
    else
        printf(" = %lld", value);
    return value >= 0;
}

static void make_path(char *path, int longest)
{
    static const char *const names[] = {"a", "a", "a", "b", "b", "b", "c", "c", "d", ".", ".."};
    *path = 0;
    for (int left = below(2) ? 1 : 1 + below(longest); left; left--) {
        strcat(path, ANY(names));
        if (left > 1 || !below(8))
            strcat(path, below(10) ? "/" : "//");
    }
}

static int reaches_wall(int dir, char *path)
{
    for (char *end = path + 1;; end++) {
        char c = *end;
        if (c && c != '/')
            continue;
        struct stat s;
        *end = 0;
        int failed = fstatat(dir, path, &s, 0);
        *end = c;
        for (int i = 0; i < WALLS && !failed; i++)
            if (s.st_ino == walls[i])
                return 1;
        if (!c)
            return 0;
    }
}

struct at {
    int dir;
    char path[32];
};

static struct at any_place(void)
{
    int slot = below(4) ? -1 : (int)below(SLOTS);
    struct at at = {slot < 0 || slots[slot] < 0 ? AT_FDCWD : slots[slot]};
    do
        make_path(at.path, 4);
    while (reaches_wall(at.dir, at.path));
    printf(" %d:%s", at.dir == AT_FDCWD ? -1 : slot, at.path);
    return at;
}

static int *any_slot(void)
{
    int slot = below(SLOTS);
    printf(" #%d", slot);
    return &slots[slot];
}

static void print_status(const struct stat *s)
{
    if (S_ISDIR(s->st_mode))
        printf(" directory");
    else
        printf(" %s, %d bytes, %d names", S_ISLNK(s->st_mode) ? "link" : "file", (int)s->st_size,
               (int)s->st_nlink);
    if (s->st_mtime < 1000000) /* a call has set it */
        printf(", at %d.%06d", (int)s->st_mtime, (int)s->st_mtim.tv_nsec / 1000);
}

static void print_bytes(const char *bytes, long count)
{
    if (result(count))
        for (long i = 0; i < count; i++)
            putchar(bytes[i] ? bytes[i] : '_');
}

static int is_directory(int fd)
{
    struct stat s;
    return !fstat(fd, &s) && S_ISDIR(s.st_mode);
}

static int by_name(const void *a, const void *b)
{
    return strcmp(a, b);
}

static void print_listing(DIR *dir)
{
    char lines[16][32];
    size_t count = 0;
    for (struct dirent *e; count < COUNT(lines) && (e = readdir(dir)); count++) {
        struct stat s;
        int same = !fstatat(dirfd(dir), e->d_name, &s, AT_SYMLINK_NOFOLLOW) && s.st_ino == e->d_ino;
        sprintf(lines[count], "%.8s%s%s", e->d_name,
                e->d_type == DT_DIR ? "/" : e->d_type == DT_LNK ? "@" : "", same ? "" : "?");
    }
    qsort(lines, count, sizeof *lines, by_name);
    for (size_t i = 0; i < count; i++)
        printf(" %s", lines[i]);
}

static void do_open(void)
{
    static const int modes[] = {O_RDONLY, O_RDONLY, O_WRONLY, O_RDWR};
    static const struct { int flag, rarity; const char *name; } options[] = {
        {O_CREAT, 2, "creat"},   {O_EXCL, 6, "excl"},         {O_TRUNC, 6, "trunc"},
        {O_APPEND, 4, "append"}, {O_NOFOLLOW, 6, "nofollow"}, {O_DIRECTORY, 6, "directory"},
    };
    struct at at = any_place();
    int *slot = any_slot(), flags = ANY(modes);
    printf(flags == O_RDONLY ? " r" : flags == O_WRONLY ? " w" : " rw");
    for (size_t i = 0; i < COUNT(options); i++) {
        /* Linux versions differ on this pair. */
        if (below(options[i].rarity) || (options[i].flag == O_DIRECTORY && flags & O_CREAT))
            continue;
        flags |= options[i].flag;
        printf(" %s", options[i].name);
    }
    int fd = openat(at.dir, at.path, flags, 0666);
    if (result(fd < 0 ? fd : 0)) {
        close(*slot);
        *slot = fd;
    }
}

static void do_close(void)
{
    int *slot = any_slot();
    result(close(*slot));
    *slot = -1;
}

static void do_read(void)
{
    char bytes[16];
    int fd = *any_slot(), size = 1 + below(sizeof bytes - 1), way = below(3), at = below(20);
    struct iovec parts[] = {{bytes, 1}, {bytes + 1, size}};
    printf(" way %d", way);
    print_bytes(bytes, way == 0 ? read(fd, bytes, size) : way == 1 ? pread(fd, bytes, size, at) : readv(fd, parts, 2));
}

static void do_write(void)
{
    char *text = (char *)"abcdefghijklmnopqrstuvwxyz" + below(16);
    int fd = *any_slot(), size = 1 + below(8), way = below(3), at = below(20);
    struct iovec parts[] = {{text, 1}, {text + 2, size}};
    printf(" way %d", way);
    result(way == 0 ? write(fd, text, size) : way == 1 ? pwrite(fd, text, size, at) : writev(fd, parts, 2));
}

static void do_seek(void)
{
    static const int whences[] = {SEEK_SET, SEEK_CUR, SEEK_END};
    int fd = *any_slot(), offset = (int)below(20) - 6, whence = ANY(whences);
    result(is_directory(fd) ? lseek(fd, 0, SEEK_SET) : lseek(fd, offset, whence));
}

static void do_resize(void)
{
    int fd = *any_slot(), size = below(24), way = below(2);
    printf(" way %d", way);
    if (way)
        result(ftruncate(fd, size));
    else if (result((errno = posix_fallocate(fd, 0, size + 1)) ? -1 : 0))
        futimens(fd, NULL); /* whether that has changed the time is up to the file system */
}

static void do_sync(void)
{
    int fd = *any_slot();
    if (!below(10))
        result(below(2) ? fsync(fd) : fdatasync(fd));
}

static void do_flags(void)
{
    int fd = *any_slot(), wanted = below(2) ? O_APPEND : 0;
    wanted |= below(3) ? 0 : O_NONBLOCK;
    if (below(2) && !stock)
        result(fcntl(fd, F_SETFL, wanted));
    int flags = fcntl(fd, F_GETFL), mode = flags & O_ACCMODE;
    if (result(flags < 0 ? -1 : 0))
        printf(" %s%s%s", mode == O_RDONLY ? "r" : mode == O_WRONLY ? "w" : "rw",
               flags & O_APPEND ? " append" : "", flags & O_NONBLOCK ? " nonblock" : "");
}

static void do_stream(void)
{
    static const char *const modes[] = {"r", "w", "r+", "w+", "a", "a+"};
    const char *mode = modes[below(stock ? 4 : 6)];
    int *slot = any_slot();
    printf(" %s", mode);
    FILE *stream = fdopen(*slot, mode);
    if (!result(stream ? 0 : -1))
        return;
    char bytes[8];
    if (*mode == 'r') {
        size_t count = fread(bytes, 1, sizeof bytes, stream);
        print_bytes(bytes, ferror(stream) ? -1 : (long)count);
    } else {
        result(fputs("STREAM", stream) < 0 ? -1 : fflush(stream));
        result(ftell(stream));
    }
    result(fclose(stream));
    *slot = -1;
}

static void do_fstat(void)
{
    struct stat s;
    if (result(fstat(*any_slot(), &s)))
        print_status(&s);
}

static int any_following(void)
{
    int follows = below(2);
    printf(follows ? " follow" : " nofollow");
    return follows ? 0 : AT_SYMLINK_NOFOLLOW;
}

static void do_stat(void)
{
    struct at at = any_place();
    struct stat s;
    if (result(fstatat(at.dir, at.path, &s, any_following())))
        print_status(&s);
}

static void any_times(struct timespec times[2], int precise)
{
    times[0] = (struct timespec){below(1000), below(2) ? UTIME_OMIT : 0};
    times[1].tv_sec = below(1000);
    times[1].tv_nsec = precise ? below(1000000) * 1000 : 0;
}

static void do_touch(void)
{
    struct timespec times[2];
    struct at at = any_place();
    any_times(times, !stock);
    result(utimensat(at.dir, at.path, times, stock ? 0 : any_following()));
}

static void do_touch_open(void)
{
    struct timespec times[2];
    any_times(times, 0);
    result(futimens(*any_slot(), times));
}

static void do_mkdir(void)
{
    struct at at = any_place();
    result(mkdirat(at.dir, at.path, 0777));
}

static void do_unlink(void)
{
    struct at at = any_place();
    result(unlinkat(at.dir, at.path, 0));
}

static void do_rmdir(void)
{
    struct at at = any_place();
    result(unlinkat(at.dir, at.path, AT_REMOVEDIR));
}

static void do_rename(void)
{
    struct at from = any_place(), to = any_place();
    int failed = renameat(from.dir, from.path, to.dir, to.path);
    /* With a final slash two errors may apply, and kernels choose differently. */
    int slash = strchr(from.path, 0)[-1] == '/' || strchr(to.path, 0)[-1] == '/';
    if (failed && slash && (errno == ENOTEMPTY || errno == EINVAL))
        errno = ENOTDIR;
    result(failed);
}

static void do_link(void)
{
    struct at from = any_place(), to = any_place();
    int flags = any_following() ? 0 : AT_SYMLINK_FOLLOW;
    result(linkat(from.dir, from.path, to.dir, to.path, flags));
}

static void do_symlink(void)
{
    char target[32];
    struct at at = any_place();
    do
        make_path(target, 3);
    while (stock && strstr(target, ".."));
    printf(" to %s", target);
    result(symlinkat(target, at.dir, at.path));
}

static void do_readlink(void)
{
    char target[8];
    struct at at = any_place();
    print_bytes(target, readlinkat(at.dir, at.path, target, 1 + below(sizeof target)));
}

static void do_list(void)
{
    struct at at = any_place();
    int fd = openat(at.dir, at.path, O_RDONLY);
    DIR *dir = fd < 0 ? NULL : fdopendir(fd);
    if (result(dir ? 0 : -1)) {
        print_listing(dir);
        closedir(dir);
    } else {
        close(fd);
    }
}

/* The directory may have moved since it was opened. */
static void do_list_open(void)
{
    int *slot = any_slot();
    DIR *dir = fdopendir(*slot);
    if (result(dir ? 0 : -1)) {
        print_listing(dir);
        rewinddir(dir);
        print_listing(dir);
        closedir(dir);
        *slot = -1;
    }
}

/* For the calls that start at the working directory. */
static void do_by_path(void)
{
    char path[32], real[PATH_MAX];
    do
        make_path(path, 4);
    while (reaches_wall(AT_FDCWD, path));
    int way = below(5);
    printf(" %s way %d", path, way);
    if (way == 0)
        result(chdir(path));
    else if (way == 1)
        result(truncate(path, below(20)));
    else if (way == 2)
        result(remove(path));
    else if (way == 3)
        result(access(path, F_OK));
    else if (result(realpath(path, real) ? 0 : -1))
        printf(" %s", strlen(real) < arena_length ? "outside" : real + arena_length);
}

static void do_fchdir(void)
{
    result(fchdir(below(2) ? arena : *any_slot()));
}

#define OP(name) {#name, do_##name}
static const struct { const char *name; void (*run)(void); } operations[] = {
    OP(open), OP(open), OP(open), OP(open), OP(close), OP(read), OP(write), OP(write), OP(seek),
    OP(resize), OP(sync), OP(flags), OP(stream), OP(fstat), OP(stat), OP(stat), OP(touch),
    OP(touch_open), OP(mkdir), OP(mkdir), OP(mkdir), OP(unlink), OP(unlink), OP(rmdir), OP(rename),
    OP(rename), OP(link), OP(symlink), OP(symlink), OP(readlink), OP(list), OP(list_open),
    OP(by_path), OP(by_path), OP(by_path), OP(fchdir),
};

/* Systems differ on what "." and ".." mean in a directory that has been removed. */
static void leave_removed_directories(void)
{
    char here[PATH_MAX];
    struct stat s;
    if (getcwd(here, sizeof here))
        printf(" in %s", here + arena_length);
    else if (!result(-1))
        result(fchdir(arena));
    for (int i = 0; i < SLOTS; i++) {
        if (fstat(slots[i], &s) || !S_ISDIR(s.st_mode) || s.st_nlink)
            continue;
        result(mkdirat(slots[i], "a", 0777));
        close(slots[i]);
        slots[i] = -1;
    }
}

static void enter_new(const char *name)
{
    if (mkdir(name, 0777) || chdir(name)) {
        perror(name);
        exit(1);
    }
}

static void run(int seed)
{
    char name[PATH_MAX];
    sprintf(name, "seed%d", seed);
    enter_new(name);
    for (int i = 0; i < WALLS; i++) {
        struct stat s;
        stat(".", &s);
        walls[i] = s.st_ino;
        enter_new("in");
    }
    arena = open(".", O_RDONLY | O_DIRECTORY);
    arena_length = strlen(getcwd(name, sizeof name));
    state = seed;
    memset(slots, -1, sizeof slots);
    for (int step = 0; step < STEPS; step++) {
        int which = below(COUNT(operations));
        printf("%d.%d %s", seed, step, operations[which].name);
        operations[which].run();
        leave_removed_directories();
        putchar('\n');
    }
    for (int i = 0; i < SLOTS; i++)
        close(slots[i]);
    close(arena);
}

int main(int argc, char **argv)
{
    int top = open(".", O_RDONLY | O_DIRECTORY), first = atoi(argv[1]);
    stock = argc > 3;
    for (int seed = first; seed < first + atoi(argv[2]); seed++) {
        run(seed);
        if (fchdir(top))
            return 1;
    }
    return 0;
}
