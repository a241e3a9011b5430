#include "file/descriptor.h"
#include "file/mount.h"
#include "file/place.h"
#include "wasi/process.h"
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum { RANDOM_LETTERS = 6, ATTEMPTS = 100 };

/* Each of these claims a name, and fails with EEXIST if it is taken. */
static int create_file(const char *path, int flags)
{
    return __open(AT_FDCWD, path, flags | O_RDWR | O_CREAT | O_EXCL);
}

static int create_directory(const char *path, int flags)
{
    return mkdirat(AT_FDCWD, path, 0700);
}

static int check_unused(const char *path, int flags)
{
    struct stat status;
    if (fstatat(AT_FDCWD, path, &status, AT_SYMLINK_NOFOLLOW) == 0)
        return posix_result(EEXIST);
    return errno == ENOENT ? 0 : -1;
}

/* Fills in the XXXXXX before the template's suffix until claim succeeds, and returns its result. */
static int claim_unique(char *template, size_t suffix, int (*claim)(const char *, int), int flags)
{
    size_t length = strlen(template);
    if (suffix > length || length - suffix < RANDOM_LETTERS)
        return posix_result(EINVAL);
    char *letters = template + length - suffix - RANDOM_LETTERS;
    if (memcmp(letters, "XXXXXX", RANDOM_LETTERS))
        return posix_result(EINVAL);
    for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
        unsigned char noise[RANDOM_LETTERS];
        if (posix_result(__wasi_random_get(noise, sizeof noise)))
            break;
        for (int i = 0; i < RANDOM_LETTERS; i++)
            letters[i] = "abcdefghijklmnopqrstuvwxyz012345"[noise[i] % 32];
        int result = claim(template, flags);
        if (result >= 0)
            return result;
        if (errno != EEXIST)
            break;
    }
    memset(letters, 'X', RANDOM_LETTERS);
    return -1;
}

int mkstemp(char *template)
{
    return claim_unique(template, 0, create_file, 0);
}

int mkstemps(char *template, int suffix)
{
    return claim_unique(template, suffix, create_file, 0);
}

int mkostemp(char *template, int flags)
{
    return claim_unique(template, 0, create_file, flags & ~O_ACCMODE);
}

int mkostemps(char *template, int suffix, int flags)
{
    return claim_unique(template, suffix, create_file, flags & ~O_ACCMODE);
}

char *mkdtemp(char *template)
{
    return claim_unique(template, 0, create_directory, 0) ? NULL : template;
}

char *mktemp(char *template)
{
    if (claim_unique(template, 0, check_unused, 0))
        *template = 0;
    return template;
}

static int is_directory(const char *path)
{
    struct stat status;
    return fstatat(AT_FDCWD, path, &status, 0) == 0 && S_ISDIR(status.st_mode);
}

/* Writes a template in /tmp or, where that is not mounted, in the best directory that is. */
static char *default_template(char template[L_tmpnam])
{
    static const char name[] = "/tmp_XXXXXX";
    const char *directory = is_directory(P_tmpdir) ? P_tmpdir
                            : is_directory(".")    ? "."
                            : __mounts()           ? __mounts()->name
                                                   : NULL;
    if (!directory || strlen(directory) + sizeof name > L_tmpnam)
        directory = P_tmpdir;
    return strcat(strcpy(template, directory), name);
}

char *tmpnam(char *result)
{
    static char shared[L_tmpnam];
    result = default_template(result ? result : shared);
    return claim_unique(result, 0, check_unused, 0) ? NULL : result;
}

FILE *tmpfile(void)
{
    char path[L_tmpnam];
    int fd = claim_unique(default_template(path), 0, create_file, 0);
    if (fd < 0)
        return NULL;
    unlinkat(AT_FDCWD, path, 0);
    FILE *stream = fdopen(fd, "w+");
    if (!stream)
        __close(fd);
    return stream;
}
