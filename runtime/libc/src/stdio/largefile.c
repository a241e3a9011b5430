/* off_t always has 64 bits, so these are the ordinary functions. */
#define _GNU_SOURCE
#include <dirent.h>
#include <fcntl.h>
#include <ftw.h>
#include <glob.h>
#include <stdio.h>

FILE *fopen64(const char *path, const char *mode)
{
    return fopen(path, mode);
}

FILE *freopen64(const char *path, const char *mode, FILE *stream)
{
    return freopen(path, mode, stream);
}

int fseeko64(FILE *stream, off_t offset, int whence)
{
    return fseeko(stream, offset, whence);
}

off_t ftello64(FILE *stream)
{
    return ftello(stream);
}

int fgetpos64(FILE *stream, fpos_t *position)
{
    return fgetpos(stream, position);
}

int fsetpos64(FILE *stream, const fpos_t *position)
{
    return fsetpos(stream, position);
}

int alphasort64(const struct dirent **a, const struct dirent **b)
{
    return alphasort(a, b);
}

int versionsort64(const struct dirent **a, const struct dirent **b)
{
    return versionsort(a, b);
}

int creat64(const char *path, mode_t mode)
{
    return creat(path, mode);
}

void globfree64(glob_t *found)
{
    globfree(found);
}

int glob64(const char *pattern, int flags, int (*on_error)(const char *, int), glob_t *found)
{
    return glob(pattern, flags, on_error, found);
}

int nftw64(const char *path, int (*visit)(const char *, const struct stat *, int, struct FTW *),
           int descriptors, int flags)
{
    return nftw(path, visit, descriptors, flags);
}
