/* Random use of the heap, in which every block keeps its contents and memory is reused. */
#include <assert.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum { SLOTS = 500, ROUNDS = 40000 };

static struct block {
    unsigned char *data;
    size_t size;
} blocks[SLOTS];

static unsigned next(unsigned bound)
{
    static unsigned state = 1;
    state = state * 1103515245 + 12345;
    return (state >> 8) % bound;
}

static void check(int slot, size_t size)
{
    for (size_t i = 0; i < size; i += 1 + size / 16)
        assert(blocks[slot].data[size - 1 - i] == slot % 251);
}

static void change(int slot)
{
    struct block *b = &blocks[slot];
    size_t size = 1 + next(1u << next(15)), alignment = 16;
    check(slot, b->size);
    if (next(3) == 0) {
        b->data = realloc(b->data, size);
        check(slot, size < b->size ? size : b->size);
    } else {
        free(b->data);
        if (next(8) == 0)
            alignment <<= next(7);
        b->data = alignment > 16 ? aligned_alloc(alignment, size) : calloc(size, 1);
        assert(alignment > 16 || (b->data[0] == 0 && b->data[size - 1] == 0));
    }
    assert(b->data && (uintptr_t)b->data % alignment == 0);
    memset(b->data, slot % 251, b->size = size);
}

int main(void)
{
    char *start = sbrk(0);
    for (int round = 0; round < ROUNDS; round++) {
        change(next(SLOTS));
        /* Memory that the program takes for itself splits the heap. */
        if (round % 100 == 0)
            memset(sbrk(64), 0xff, 64);
    }
    for (int slot = 0; slot < SLOTS; slot++) {
        check(slot, blocks[slot].size);
        free(blocks[slot].data);
    }
    printf("reused: %d\n", (char *)sbrk(0) - start < 4 << 20);

    enum { SMALL = 50000 };

    static void *small[SMALL];
    for (int i = 0; i < SMALL; i++)
        small[i] = malloc(100);
    char *end = sbrk(0);
    for (int i = 0; i < SMALL; i++)
        free(small[i * 7 % SMALL]);
    char *volatile large = malloc(2 << 20);
    printf("merged: %d\n", large < end && (char *)sbrk(0) <= end);

    uintptr_t address = (uintptr_t)large;
    large = realloc(realloc(large, 1 << 20), 3 << 19);
    printf("resized in place: %d\n", (uintptr_t)large == address);

    volatile size_t huge = -1;
    void *volatile refused[] = {malloc(huge), calloc(huge / 2, 4), realloc(large, huge)};
    printf("refused: %d\n", !refused[0] && !refused[1] && !refused[2]);
    return 0;
}
