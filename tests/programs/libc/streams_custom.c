#define _GNU_SOURCE
#include <errno.h>
#include <locale.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>
#include <wchar.h>

struct store {
    char data[32];
    off_t position, length;
};

static ssize_t take(void *cookie, char *to, size_t size)
{
    struct store *s = cookie;
    size_t count = 0;
    while (count < size && s->position < s->length)
        to[count++] = s->data[s->position++];
    return count;
}

static ssize_t give(void *cookie, const char *from, size_t size)
{
    struct store *s = cookie;
    if (s->position + size > sizeof s->data) {
        errno = ENOSPC;
        return 0;
    }
    memcpy(s->data + s->position, from, size);
    s->length = s->position += size;
    return size;
}

static int move(void *cookie, off_t *offset, int whence)
{
    struct store *s = cookie;
    *offset = s->position = *offset + (whence == SEEK_CUR ? s->position : 0);
    return 0;
}

static int refuse(void *cookie)
{
    errno = EPERM;
    return EOF;
}

static void cookies(void)
{
    struct store store = {0};
    FILE *stream = fopencookie(&store, "w+", (cookie_io_functions_t){take, give, move, refuse});
    fprintf(stream, "one %d\n", 2);
    putw(0x12345678, stream);
    fseeko64(stream, 4, SEEK_SET);
    char line[8];
    printf("%s", fgets_unlocked(line, sizeof line, stream));
    printf("%lld", (long long)ftello64(stream));
    printf(" %x", getw(stream));
    printf(" %d", getw(stream));
    printf(" %d", feof_unlocked(stream));
    fprintf(stream, "%40s", "too long");
    printf(" %d", fflush_unlocked(stream) == EOF && errno == ENOSPC && ferror_unlocked(stream));
    clearerr_unlocked(stream);
    printf(" %d", ferror(stream));
    printf(" %d\n", fclose(stream) == EOF && errno == EPERM);
}

static void wide_memory(void)
{
    wchar_t *text;
    size_t length;
    FILE *stream = open_wmemstream(&text, &length);
    fwprintf(stream, L"€%d", 100);
    fputws_unlocked(L" für", stream);
    fflush(stream);
    printf("%ls %zu %ld", text, length, ftell(stream));
    fseek(stream, 1, SEEK_SET);
    fputwc_unlocked(L'é', stream);
    fseek(stream, 8, SEEK_SET);
    fclose(stream);
    printf(" %ls %zu\n", text, length);
    free(text);
}

int main(void)
{
    setlocale(LC_ALL, "C.UTF-8");
    cookies();
    wide_memory();
    char swapped[8] = "";
    swab("abcde", swapped, 4);
    printf("%s\n", swapped);

#ifndef __GLIBC__
    FILE *one = fmemopen("one\nmore", 8, "r"), *two = fmemopen("two", 3, "r");
    size_t first, second;
    const char *a = fgetln(one, &first), *b = fgetln(two, &second);
    printf("%.*s%.*s", (int)first, a, (int)second, b);
    fpurge(one);
    printf(" %d\n", !fgetln(one, &first));
#endif
    return 0;
}
