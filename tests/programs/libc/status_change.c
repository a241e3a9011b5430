// chmod, chown and their kin mark a file's status as changed, and leave its other times alone.
#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <sys/stat.h>
#include <unistd.h>

#define CHECK(fact) (errno = 0, printf("%s %s\n", (fact) ? "ok" : "FAILED", #fact))
#define MARKS(path, call) CHECK(look(path) && !call && !errno && only_status_changed(path))

static struct stat before;

static long long nanoseconds(struct timespec t)
{
    return t.tv_sec * 1000000000 + t.tv_nsec;
}

/* It then waits until the file system's clock has moved on. */
static int look(const char *path)
{
    struct stat clock;
    if (lstat(path, &before))
        return 0;
    do {
        usleep(1000);
        close(creat("clock", 0666));
    } while (!stat("clock", &clock) && !unlink("clock") && nanoseconds(clock.st_ctim) <= nanoseconds(before.st_ctim));
    errno = 0;
    return 1;
}

/* Looking for a link may read it, and Node sets its times in microseconds. */
static int only_status_changed(const char *path)
{
    struct stat after;
    if (lstat(path, &after) || nanoseconds(after.st_ctim) <= nanoseconds(before.st_ctim))
        return 0;
    if (S_ISLNK(after.st_mode))
        return nanoseconds(after.st_mtim) / 1000 == nanoseconds(before.st_mtim) / 1000;
    return nanoseconds(after.st_atim) == nanoseconds(before.st_atim) &&
           nanoseconds(after.st_mtim) == nanoseconds(before.st_mtim);
}

int main(void)
{
    int fd = creat("file", 0666), ends[2];
    mkdir("folder", 0777);
    symlink("file", "link");
    symlink("missing", "dangling");
    MARKS("file", chmod("file", 0400));
    MARKS("file", chown("link", 0, 0));
    MARKS("file", fchmod(fd, 0600));
    MARKS("file", fchown(fd, 0, 0));
    MARKS("folder", fchmodat(AT_FDCWD, "folder", 0700, 0));
    MARKS("link", lchown("link", 0, 0));
    MARKS("dangling", fchownat(AT_FDCWD, "dangling", 0, 0, AT_SYMLINK_NOFOLLOW));
    CHECK(look("file") && !access("file", W_OK) && !lchown("link", 0, 0) && !only_status_changed("file"));
    CHECK(chmod("dangling", 0600) == -1 && errno == ENOENT);
    CHECK(fchmod(99, 0600) == -1 && errno == EBADF);
    CHECK(!pipe(ends) && !fchmod(ends[0], 0600) && !errno);
}
