/* Wide input and output are encoded on the bytes of a stream, so the two kinds may be mixed. */
#include "stdio/stream.h"
#include <errno.h>
#include <limits.h>
#include <wchar.h>

int fwide(FILE *stream, int mode)
{
    if (mode && !(stream->flags & (STREAM_WIDE | STREAM_NARROW)))
        stream->flags |= mode > 0 ? STREAM_WIDE : STREAM_NARROW;
    return stream->flags & STREAM_WIDE ? 1 : stream->flags & STREAM_NARROW ? -1 : 0;
}

static wint_t bad_encoding(FILE *stream)
{
    errno = EILSEQ;
    stream->flags |= STREAM_FAILED;
    return WEOF;
}

wint_t fgetwc(FILE *stream)
{
    fwide(stream, 1);
    mbstate_t state = {0};
    for (int next; (next = getc(stream)) != EOF;) {
        wchar_t c;
        size_t used = mbrtowc(&c, &(char){next}, 1, &state);
        if (used != (size_t)-2)
            return used == (size_t)-1 ? bad_encoding(stream) : c;
    }
    return mbsinit(&state) ? WEOF : bad_encoding(stream);
}

wint_t getwc(FILE *stream)
{
    return fgetwc(stream);
}

wint_t getwchar(void)
{
    return fgetwc(stdin);
}

wint_t ungetwc(wint_t c, FILE *stream)
{
    char bytes[MB_LEN_MAX];
    size_t length = c == WEOF ? (size_t)-1 : wcrtomb(bytes, c, NULL);
    if (length == (size_t)-1)
        return WEOF;
    while (length--)
        if (ungetc((unsigned char)bytes[length], stream) == EOF)
            return WEOF;
    return c;
}

wchar_t *fgetws(wchar_t *restrict line, int room, FILE *restrict stream)
{
    int length = 0;
    while (length < room - 1 && (!length || line[length - 1] != '\n')) {
        wint_t c = fgetwc(stream);
        if (c == WEOF) {
            if (!length || !feof(stream))
                return NULL;
            break;
        }
        line[length++] = c;
    }
    if (room <= 0)
        return NULL;
    line[length] = 0;
    return line;
}

wint_t fputwc(wchar_t c, FILE *stream)
{
    fwide(stream, 1);
    char bytes[MB_LEN_MAX];
    size_t length = wcrtomb(bytes, c, NULL);
    if (length == (size_t)-1)
        return bad_encoding(stream);
    return __stream_write(stream, bytes, length) == length ? c : WEOF;
}

wint_t putwc(wchar_t c, FILE *stream)
{
    return fputwc(c, stream);
}

wint_t putwchar(wchar_t c)
{
    return fputwc(c, stdout);
}

int fputws(const wchar_t *restrict string, FILE *restrict stream)
{
    for (; *string; string++)
        if (fputwc(*string, stream) == WEOF)
            return EOF;
    return 1;
}
