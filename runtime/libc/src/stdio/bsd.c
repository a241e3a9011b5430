#include <stdio.h>
#include <stdio_ext.h>
#include <stdlib.h>

/* A line lasts until its own stream is next used, so each address of a stream has a buffer. */
char *fgetln(FILE *stream, size_t *length)
{
    static struct line {
        struct line *next;
        FILE *stream;
        char *text;
        size_t capacity;
    } *all;
    struct line *line = all;
    while (line && line->stream != stream)
        line = line->next;
    if (!line && (line = malloc(sizeof *line))) {
        *line = (struct line){all, stream};
        all = line;
    }
    ssize_t got = line ? getline(&line->text, &line->capacity, stream) : -1;
    *length = got < 0 ? 0 : got;
    return got < 0 ? NULL : line->text;
}

int fpurge(FILE *stream)
{
    return __fpurge(stream);
}

int getw(FILE *stream)
{
    int word;
    return fread(&word, sizeof word, 1, stream) ? word : EOF;
}

int putw(int word, FILE *stream)
{
    return fwrite(&word, sizeof word, 1, stream) ? 0 : EOF;
}
