/* Patterns and walks over a small tree with links. */
#define _GNU_SOURCE
#include <errno.h>
#include <fcntl.h>
#include <ftw.h>
#include <glob.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static int complain(const char *path, int error)
{
    printf(" [%s %d]", path, error == ENOENT);
    return 0;
}

static void list(const char *pattern, int flags)
{
    glob_t found;
    printf("%s:", pattern);
    int result = glob(pattern, flags, complain, &found);
    for (size_t i = 0; !result && i < found.gl_pathc; i++)
        printf(" %s", found.gl_pathv[i]);
    printf(" -> %d\n", result);
    if (!result)
        globfree(&found);
}

static char lines[32][64];
static int count;

static int note(const char *path, const struct stat *status, int type, struct FTW *place)
{
    struct stat here;
    sprintf(lines[count++], "%s type %d base %d level %d here %d", path, type - FTW_F, place->base,
            place->level, !lstat(path + place->base, &here));
    return 0;
}

static int compare(const void *a, const void *b)
{
    return strcmp(a, b);
}

static void walk(const char *path, int flags)
{
    count = 0;
    printf("nftw %s %d: %d\n", path, flags, nftw(path, note, 4, flags));
    qsort(lines, count, sizeof *lines, compare);
    for (int i = 0; i < count; i++)
        puts(lines[i]);
}

static int stop_at_file(const char *path, const struct stat *status, int type)
{
    return type == FTW_F && S_ISREG(status->st_mode) ? 7 : 0;
}

static int erase(const char *path, const struct stat *status, int type, struct FTW *place)
{
    return remove(path);
}

int main(void)
{
    mkdir("t", 0777);
    mkdir("t/d", 0777);
    mkdir("t/e", 0777);
    const char *files[] = {"t/b.c", "t/a.c", "t/.h", "t/*", "t/d/x.c", "t/e/y.h"};
    for (int i = 0; i < 6; i++)
        close(creat(files[i], 0666));
    symlink("none", "t/broken");
    symlink("a.c", "t/link");
    setenv("HOME", "t/d", 1);

    list("t/*", GLOB_MARK);
    list("t/*/", 0);
    list("*/*//?.[ch]", 0);
    list("t/*h", 0);
    list("t/*h", GLOB_PERIOD);
    list("t/\\*", 0);
    list("t/\\*", GLOB_NOESCAPE);
    list("t/broken", 0);
    list("t/*/x.c", GLOB_ERR);
    list("t/z*", GLOB_NOCHECK);
    list("t/{b*,{e,d}/*,z}", GLOB_BRACE);
    list("t/{a,b}.c", 0);
    list("~/*", GLOB_TILDE);
    list("none/*", 0);
    list("none/*", GLOB_ERR);

    glob_t found = {.gl_offs = 2};
    glob("t/b.*", GLOB_DOOFFS, NULL, &found);
    glob("t/a.*", GLOB_DOOFFS | GLOB_APPEND, NULL, &found);
    for (size_t i = 0; i <= 2 + found.gl_pathc; i++)
        puts(found.gl_pathv[i] ? found.gl_pathv[i] : "null");
    globfree(&found);

    walk("t", 0);
    walk("t/", FTW_PHYS | FTW_DEPTH);
    walk("t/d", FTW_CHDIR | FTW_MOUNT);
    walk("none", 0);
    printf("ftw %d\n", ftw("t", stop_at_file, 1));
    printf("erased %d\n", nftw("t", erase, 1, FTW_DEPTH | FTW_PHYS));
    list("*", 0);
}
