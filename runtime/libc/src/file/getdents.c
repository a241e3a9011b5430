#include "file/descriptor.h"
#include "wasi/import.h"
#include <dirent.h>
#include <errno.h>
#include <stddef.h>
#include <stdlib.h>
#include <string.h>

enum { ALIGN = _Alignof(struct posix_dent) };

/* The stream that serves each record of a directory, so that one listing lasts through the calls. */
static struct reader {
    struct reader *next;
    const struct directory *directory;
    DIR *stream;
} *readers;

static DIR *stream_for(int fd, const struct directory *directory)
{
    struct reader *reader = readers;
    while (reader && reader->directory != directory)
        reader = reader->next;
    if (!reader) {
        if (!(reader = malloc(sizeof *reader)))
            return NULL;
        *reader = (struct reader){readers, directory};
        readers = reader;
    }
    if (reader->stream && (!directory->position || dirfd(reader->stream) != fd)) {
        fdclosedir(reader->stream);
        reader->stream = NULL;
    }
    if (reader->stream || (reader->stream = fdopendir(fd)))
        seekdir(reader->stream, directory->position);
    return reader->stream;
}

void __rewind_entries(int fd)
{
    const struct descriptor *known = __descriptor(fd);
    if (known && known->directory)
        known->directory->position = 0;
}

ssize_t posix_getdents(int fd, void *buffer, size_t size, int flags)
{
    const struct descriptor *known = __descriptor(fd);
    if (!known || !known->directory)
        return posix_result(known ? ENOTDIR : __get_flags(fd, &flags) ? EBADF : EINVAL);
    DIR *dir = flags ? NULL : stream_for(fd, known->directory);
    if (!dir)
        return flags ? posix_result(EINVAL) : -1;
    int saved = errno;
    size_t used = 0;
    errno = 0;
    for (struct dirent *from; !errno && (from = readdir(dir)); known->directory->position++) {
        struct posix_dent *to = (struct posix_dent *)((char *)buffer + used);
        size_t length = (offsetof(struct posix_dent, d_name) + strlen(from->d_name) + ALIGN) & -ALIGN;
        if (length > size - used) {
            errno = EINVAL;
            break;
        }
        to->d_ino = from->d_ino;
        to->d_reclen = length;
        to->d_type = from->d_type;
        strcpy(to->d_name, from->d_name);
        used += length;
    }
    int error = used ? 0 : errno;
    errno = saved;
    return posix_result(error) ? -1 : (ssize_t)used;
}
