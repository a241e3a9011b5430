#define _GNU_SOURCE
#include <assert.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { COUNT = 3000 };

static int compare_bytes(const void *a, const void *b, void *size)
{
    return memcmp(a, b, *(size_t *)size);
}

static int compare_ints(const void *a, const void *b)
{
    return *(const int *)a - *(const int *)b;
}

static void sort_records(size_t size, size_t count, int kinds)
{
    static unsigned char data[COUNT * 13];
    int balance[256] = {0};
    for (size_t i = 0; i < size * count; i++)
        balance[data[i] = rand() % kinds]++;
    qsort_r(data, count, size, compare_bytes, &size);
    for (size_t i = 1; i < count; i++)
        assert(memcmp(data + (i - 1) * size, data + i * size, size) <= 0);
    for (size_t i = 0; i < size * count; i++)
        assert(balance[data[i]]-- > 0);
}

/* Decides the order only as it is asked, always so that the likely pivot is small (McIlroy 1999).
 */
static int rank[COUNT], ranked, candidate, comparisons;

static int adversary(const void *left, const void *right)
{
    int a = *(const int *)left, b = *(const int *)right;
    comparisons++;
    if (rank[a] == COUNT && rank[b] == COUNT)
        rank[a == candidate ? a : b] = ranked++;
    if (rank[a] == COUNT)
        candidate = a;
    else if (rank[b] == COUNT)
        candidate = b;
    return rank[a] - rank[b];
}

int main(void)
{
    for (size_t size = 1; size <= 13; size += 3) {
        for (size_t count = 0; count <= COUNT; count = count * 2 + 1) {
            sort_records(size, count, 2);
            sort_records(size, count, 256);
        }
    }

    static int items[COUNT];
    for (int i = 0; i < COUNT; i++) {
        items[i] = i;
        rank[i] = COUNT;
    }
    qsort(items, COUNT, sizeof *items, adversary);
    for (int i = 1; i < COUNT; i++)
        assert(rank[items[i - 1]] <= rank[items[i]]);
    printf("far from quadratic: %d\n", comparisons < 60 * COUNT);

    int primes[] = {7, 2, 11, 5, 3};
    qsort(primes, 5, sizeof *primes, compare_ints);
    for (int key = 1; key <= 12; key++) {
        int *found = bsearch(&key, primes, 5, sizeof *primes, compare_ints);
        if (found)
            printf("%d at %td\n", key, found - primes);
    }
    return 0;
}
