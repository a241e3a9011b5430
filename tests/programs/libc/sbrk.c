/* The break moves by single bytes in both directions, and never into what malloc has. */
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static int holds(const char *bytes, size_t size, char c)
{
    while (size && bytes[size - 1] == c)
        size--;
    return !size;
}

int main(void)
{
    char *start = sbrk(0);
    int steps = sbrk(3) == start && sbrk(200000) == start + 3 && sbrk(0) == start + 200003;
    memset(start, 'x', 200003);
    int back = sbrk(-200001) == start + 200003 && sbrk(0) == start + 2;
    int zeroed = sbrk(40) == start + 2 && holds(start, 2, 'x') && holds(start + 2, 40, 0);
    int bounded = sbrk(-43) == (void *)-1 && errno == ENOMEM && sbrk(-42) != (void *)-1 && sbrk(0) == start;
    printf("%d %d %d %d\n", steps, back, zeroed, bounded);

    enum { ROUNDS = 200 };
    struct { char *bytes; size_t size; } parts[ROUNDS];
    int intact = 1;
    for (int i = 0; i < ROUNDS; i++) {
        size_t size = 1 + i * 7919 % (i % 5 ? 50 : 90000);
        char *before = sbrk(0), *bytes = i % 3 ? sbrk(size + 9) : malloc(size);
        if (i % 3)
            intact &= bytes == before && sbrk(-9) == bytes + size + 9;
        parts[i].bytes = memset(bytes, i, parts[i].size = size);
    }
    for (int i = 0; i < ROUNDS; i++)
        intact &= holds(parts[i].bytes, parts[i].size, i);
    printf("%d\n", intact);
    return 0;
}
