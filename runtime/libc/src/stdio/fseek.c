#include "stdio/stream.h"
#include <errno.h>
#include <limits.h>

int fseeko(FILE *stream, off_t offset, int whence)
{
    if (__stream_flush(stream))
        return -1;
    if (whence == SEEK_CUR)
        offset -= unread(stream);
    off_t position;
    int error =
        (unsigned)whence > SEEK_END ? EINVAL : __stream_seek(stream, offset, whence, &position);
    if (error) {
        errno = error;
        return -1;
    }
    stream->read_next = stream->read_end = NULL;
    stream->flags &= ~STREAM_AT_END;
    return 0;
}

off_t ftello(FILE *stream)
{
    size_t pending = stream->write_next ? stream->write_next - stream->buffer : 0;
    int whence = pending && (stream->flags & STREAM_APPENDS) ? SEEK_END : SEEK_CUR;
    off_t position;
    int error = __stream_seek(stream, 0, whence, &position);
    if (error) {
        errno = error;
        return -1;
    }
    return position + pending - unread(stream);
}

int fseek(FILE *stream, long offset, int whence)
{
    return fseeko(stream, offset, whence);
}

long ftell(FILE *stream)
{
    off_t position = ftello(stream);
    if (position <= LONG_MAX)
        return position;
    errno = EOVERFLOW;
    return -1;
}

void rewind(FILE *stream)
{
    fseeko(stream, 0, SEEK_SET);
    stream->flags &= ~STREAM_FAILED;
}

int fgetpos(FILE *restrict stream, fpos_t *restrict position)
{
    position->__offset = ftello(stream);
    return position->__offset < 0 ? -1 : 0;
}

int fsetpos(FILE *stream, const fpos_t *position)
{
    return fseeko(stream, position->__offset, SEEK_SET);
}
