#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <fnmatch.h>
#include <libgen.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <unistd.h>
#include <utime.h>

#define SHOW(expression) printf("%s = %lld\n", #expression, (long long)(expression))
#define FAILS(call, error) \
    printf("%s fails with %s: %d\n", #call, #error, call == -1 && errno == error)

static void descriptors(void)
{
    char text[8] = "";
    struct stat status;
    int fd = open("data", O_RDWR | O_CREAT | O_EXCL, 0644);
    SHOW(write(fd, "0123456789", 10));
    SHOW(pwrite(fd, "ab", 2, 3));
    SHOW(lseek(fd, -8, SEEK_CUR));
    SHOW(read(fd, text, 4));
    puts(text);
    SHOW(ftruncate(fd, 6) | fsync(fd) | fchmod(fd, 0600) | fstat(fd, &status));
    SHOW(status.st_size);
    SHOW((fcntl(fd, F_GETFL) & O_ACCMODE) == O_RDWR);
    SHOW(isatty(fd));
    char *mapped = mmap(NULL, 6, PROT_READ, MAP_PRIVATE, fd, 0);
    puts(mapped);
    SHOW(munmap(mapped, 6) | close(fd));
    FAILS(close(fd), EBADF);
    SHOW(utime("data", &(struct utimbuf){1000, 2000}) | stat("data", &status));
    SHOW(status.st_mtime);
}

static void names(void)
{
    char target[8] = "";
    struct stat status;
    SHOW(mkdir("a", 0777) | mkdir("a/b/", 0777) | rename("data", "a/b/data") | chdir("a/./b"));
    FAILS(mkdir("../b", 0777), EEXIST);
    FAILS(chdir("data"), ENOTDIR);
    SHOW(symlink("b/data", "../link"));
    SHOW(readlink("../link", target, sizeof target));
    SHOW(!lstat("../link", &status) && S_ISLNK(status.st_mode));
    char *cwd = getcwd(NULL, 0), *real = realpath("../link", NULL);
    printf("%s %s %s\n", target, cwd + strlen(cwd) - 4, real + strlen(cwd));
    SHOW(access(real, R_OK) | chdir("../.."));
    FAILS(rmdir("a"), ENOTEMPTY);
    SHOW(remove("a/link") | unlink("a/b/data") | remove("a/b") | rmdir("a"));
    FAILS(stat("a", &status), ENOENT);
}

static int is_wanted(const struct dirent *entry)
{
    return !fnmatch("*-1[0-2]7", entry->d_name, 0);
}

static void directories(void)
{
    char directory[] = "manyXXXXXX", path[80];
    mkdtemp(directory);
    for (int i = 0; i < 300; i++) {
        sprintf(path, "%s/a-name-long-enough-to-fill-batches-%d", directory, i);
        close(creat(path, 0644));
    }
    DIR *dir = opendir(directory);
    for (int pass = 0; pass < 2; pass++, rewinddir(dir)) {
        int files = 0;
        for (struct dirent *entry; (entry = readdir(dir));)
            files += entry->d_type == DT_REG;
        SHOW(files);
    }
    closedir(dir);
    struct dirent **list;
    int count = scandir(directory, &list, is_wanted, alphasort);
    for (int i = 0; i < count; i++)
        puts(list[i]->d_name);
}

static void patterns(void)
{
    const char *const paths[] = {"", "/", "a", "a/", "/a", "/a/b//", "a//b"};
    for (size_t i = 0; i < sizeof paths / sizeof *paths; i++)
        printf("'%s': %s %s\n", paths[i], dirname(strdup(paths[i])), basename(strdup(paths[i])));
    const char *const globs[] = {"*",   "*.c", "*/*",  "?*[!a-b]", "[[:upper:].]*",
                                 "\\*", "[",   "a*b*c"};
    const char *const subjects[] = {"", "x.c", ".c", "d/x.c", "d/.c", "Ab", "*", "[", "abbcbc"};
    for (size_t i = 0; i < sizeof globs / sizeof *globs; i++) {
        for (size_t j = 0; j < sizeof subjects / sizeof *subjects; j++)
            printf("%d%d ", !fnmatch(globs[i], subjects[j], 0),
                   !fnmatch(globs[i], subjects[j], FNM_PATHNAME | FNM_PERIOD));
        puts(globs[i]);
    }
}

int main(void)
{
    descriptors();
    names();
    directories();
    patterns();
    return 0;
}
