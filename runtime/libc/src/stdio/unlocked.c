/* With one thread, a stream needs no lock. */
#include <stdio.h>

void flockfile(FILE *stream)
{
}

void funlockfile(FILE *stream)
{
}

int ftrylockfile(FILE *stream)
{
    return 0;
}

int getc_unlocked(FILE *stream)
{
    return getc(stream);
}

int fgetc_unlocked(FILE *stream)
{
    return getc(stream);
}

int getchar_unlocked(void)
{
    return getchar();
}

int putc_unlocked(int c, FILE *stream)
{
    return putc(c, stream);
}

int fputc_unlocked(int c, FILE *stream)
{
    return putc(c, stream);
}

int putchar_unlocked(int c)
{
    return putchar(c);
}

int fputs_unlocked(const char *string, FILE *stream)
{
    return fputs(string, stream);
}

size_t fread_unlocked(void *data, size_t size, size_t count, FILE *stream)
{
    return fread(data, size, count, stream);
}

size_t fwrite_unlocked(const void *data, size_t size, size_t count, FILE *stream)
{
    return fwrite(data, size, count, stream);
}

void clearerr_unlocked(FILE *stream)
{
    clearerr(stream);
}

int feof_unlocked(FILE *stream)
{
    return feof(stream);
}

int ferror_unlocked(FILE *stream)
{
    return ferror(stream);
}

int fflush_unlocked(FILE *stream)
{
    return fflush(stream);
}

int fileno_unlocked(FILE *stream)
{
    return fileno(stream);
}

char *fgets_unlocked(char *line, int room, FILE *stream)
{
    return fgets(line, room, stream);
}
