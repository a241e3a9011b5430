#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define SHOW(expression) printf("%s = %lld\n", #expression, (long long)(expression))

static void read_and_write(void)
{
    char line[16];
    FILE *f = fopen("text", "w+");
    fputs("one\ntwo\nthree", f);
    SHOW(ftell(f));
    rewind(f);
    printf("%s", fgets(line, sizeof line, f));
    SHOW(ungetc('X', f));
    SHOW(ftell(f));
    SHOW(getc(f));
    fseek(f, 0, SEEK_CUR);
    fputs("TWO", f);
    fseek(f, -5, SEEK_END);
    puts(fgets(line, 3, f));
    puts(fgets(line, sizeof line, f));
    SHOW(feof(f) != 0);
    SHOW(fgets(line, sizeof line, f) == NULL);

    f = freopen("text", "a", f);
    fputs("!\n", f);
    SHOW(ftell(f));
    SHOW(getc(f));
    SHOW(ferror(f) != 0);
    fclose(f);

    f = fopen("text", "r");
    char *buffer = NULL;
    size_t capacity;
    for (ssize_t length; (length = getline(&buffer, &capacity, f)) > 0;)
        printf("%zd %s", length, buffer);
    free(buffer);
    SHOW(fputc('x', f));
    fclose(f);
    SHOW(!fopen("text", "wx") && errno == EEXIST);
    SHOW(!fopen("missing", "r") && errno == ENOENT);
}

static void cross_buffer_boundaries(int mode)
{
    static char written[100000], read[sizeof written];
    for (size_t i = 0; i < sizeof written; i++)
        written[i] = i * i % 251;
    FILE *f = tmpfile();
    setvbuf(f, NULL, mode, BUFSIZ);
    for (size_t at = 0, size = 1; at + size < sizeof written; at += size, size *= 3)
        fwrite(written + at, 1, size, f);
    for (size_t at = ftell(f); at < sizeof written; at++)
        putc(written[at], f);
    rewind(f);
    read[0] = getc(f);
    SHOW(fread(read + 1, 1, 40000, f));
    SHOW(fread(read + 40001, 7, 10000, f));
    SHOW(memcmp(read, written, sizeof read - 7));
    fclose(f);
}

static void in_memory(void)
{
    char fixed[8] = "", *grown;
    size_t length;
    FILE *f = fmemopen(fixed, sizeof fixed, "w+");
    fprintf(f, "%d", 1234);
    rewind(f);
    SHOW(getc(f));
    fclose(f);
    puts(fixed);

    f = open_memstream(&grown, &length);
    fputs("start", f);
    fflush(f);
    printf("%zu %s\n", length, grown);
    fprintf(f, "%50000s", "end");
    fclose(f);
    printf("%zu %s\n", length, grown + length - 3);
    free(grown);
}

int main(void)
{
    read_and_write();
    cross_buffer_boundaries(_IOFBF);
    cross_buffer_boundaries(_IOLBF);
    cross_buffer_boundaries(_IONBF);
    in_memory();
    SHOW(getchar());
    return 0;
}
