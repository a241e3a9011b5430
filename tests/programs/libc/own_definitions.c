/* A program may replace the allocator, and may use for itself the names that ISO C leaves free. */
#define _POSIX_C_SOURCE 200809L
#include <stdio.h>
#include <string.h>

static _Alignas(16) char arena[1 << 16];
static size_t used;

void *malloc(size_t size)
{
    void *block = arena + used;
    used += (size + 15) & -16;
    return block;
}

void free(void *block)
{
}

int open(int door)
{
    return door + 1;
}

int read(int book)
{
    return book + 2;
}

int write(int letter)
{
    return letter + 3;
}

int close(int door)
{
    return door + 4;
}

int main(void)
{
    char *copy = strdup("text"), line[8];
    printf("%d %d\n", copy >= arena && copy < arena + sizeof arena, open(read(write(close(0)))));
    FILE *file = fopen("file", "w+");
    fputs(copy, file);
    rewind(file);
    puts(fgets(line, sizeof line, file));
    return fclose(file);
}
