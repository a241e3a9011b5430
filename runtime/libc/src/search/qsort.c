/* Introsort: quicksort, which leaves short ranges to insertion sort and turns to heapsort when its
 * pivots keep being bad. It allocates nothing, so a comparison may leave by longjmp, and it stays
 * within the array even if the comparison is inconsistent. */
#include "string/word.h"

enum { SHORT_RANGE = 8, LONG_RANGE = 64 };

struct order {
    size_t size;
    int (*compare)(const void *, const void *);
    int (*compare_with)(const void *, const void *, void *);
    void *context;
};

static inline int before(const struct order *o, const char *a, const char *b)
{
    return (o->compare ? o->compare(a, b) : o->compare_with(a, b, o->context)) < 0;
}

static inline void swap(char *a, char *b, size_t size)
{
    for (; size >= sizeof(half_word);
         size -= sizeof(half_word), a += sizeof(half_word), b += sizeof(half_word)) {
        half_word kept = *(half_word *)a;
        *(half_word *)a = *(half_word *)b;
        *(half_word *)b = kept;
    }
    for (; size; size--, a++, b++) {
        char kept = *a;
        *a = *b;
        *b = kept;
    }
}

static void insertion_sort(const struct order *o, char *base, size_t count)
{
    size_t size = o->size;
    for (size_t i = 1; i < count; i++)
        for (char *p = base + i * size; p > base && before(o, p, p - size); p -= size)
            swap(p, p - size, size);
}

static void sift_down(const struct order *o, char *base, size_t root, size_t count)
{
    size_t size = o->size;
    for (size_t child; (child = 2 * root + 1) < count; root = child) {
        child += child + 1 < count && before(o, base + child * size, base + (child + 1) * size);
        if (!before(o, base + root * size, base + child * size))
            return;
        swap(base + root * size, base + child * size, size);
    }
}

static void heap_sort(const struct order *o, char *base, size_t count)
{
    for (size_t root = count / 2; root--;)
        sift_down(o, base, root, count);
    while (--count) {
        swap(base, base + count * o->size, o->size);
        sift_down(o, base, 0, count);
    }
}

static char *median(const struct order *o, char *a, char *b, char *c)
{
    int ascending = before(o, a, b);
    if (before(o, b, c) == ascending)
        return b;
    return before(o, a, c) == ascending ? c : a;
}

/* Splits the range around a pivot and returns the pivot's index. Both scans stop at an equal
 * element, which divides runs of them evenly. */
static size_t partition(const struct order *o, char *base, size_t count)
{
    size_t size = o->size, step = count / 8 * size;
    char *last = base + (count - 1) * size, *middle = base + count / 2 * size;
    char *pivot = count < LONG_RANGE ? median(o, base + size, middle, last)
                                     : median(o, median(o, base, base + step, base + 2 * step),
                                              median(o, middle - step, middle, middle + step),
                                              median(o, last - 2 * step, last - step, last));
    swap(base, pivot, size);

    char *left = base + size, *right = last;
    for (;; left += size, right -= size) {
        while (left <= right && before(o, left, base))
            left += size;
        while (left <= right && before(o, base, right))
            right -= size;
        if (left >= right)
            break;
        swap(left, right, size);
    }
    swap(base, right, size);
    return (size_t)(right - base) / size;
}

static void sort(const struct order *o, char *base, size_t count, int depth_left)
{
    while (count > SHORT_RANGE) {
        if (!depth_left--) {
            heap_sort(o, base, count);
            return;
        }
        size_t pivot = partition(o, base, count);
        sort(o, base, pivot, depth_left);
        base += (pivot + 1) * o->size;
        count -= pivot + 1;
    }
    insertion_sort(o, base, count);
}

static inline void sort_all(struct order o, void *base, size_t count)
{
    if (count > 1 && o.size)
        sort(&o, base, count, 2 * (32 - __builtin_clz(count)));
}

void qsort(void *base, size_t count, size_t size, int (*compare)(const void *, const void *))
{
    sort_all((struct order){.size = size, .compare = compare}, base, count);
}

void qsort_r(void *base, size_t count, size_t size,
             int (*compare)(const void *, const void *, void *), void *context)
{
    sort_all((struct order){.size = size, .compare_with = compare, .context = context}, base,
             count);
}
