#define _GNU_SOURCE
#include <dirent.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>

typedef int comparison(const struct dirent **, const struct dirent **);

int alphasort(const struct dirent **a, const struct dirent **b)
{
    return strcmp((*a)->d_name, (*b)->d_name);
}

static int compare_entries(const void *a, const void *b, void *compare)
{
    return (*(comparison **)compare)((const struct dirent **)a, (const struct dirent **)b);
}

int scandirat(int at, const char *path, struct dirent ***result,
              int (*wanted)(const struct dirent *), comparison *compare)
{
    DIR *dir = opendirat(at, path);
    if (!dir)
        return -1;
    struct dirent **list = NULL, *entry;
    size_t count = 0;
    while ((entry = readdir(dir))) {
        if (wanted && !wanted(entry))
            continue;
        /* The list doubles whenever its length reaches a power of two. */
        struct dirent **grown =
            count & (count - 1) ? list : realloc(list, (2 * count + 1) * sizeof *list);
        if (!grown)
            break;
        list = grown;
        size_t size = sizeof *entry + strlen(entry->d_name);
        if (!(list[count] = malloc(size)))
            break;
        memcpy(list[count++], entry, size);
    }
    closedir(dir);
    if (entry) {
        while (count)
            free(list[--count]);
        free(list);
        return -1;
    }
    if (compare)
        qsort_r(list, count, sizeof *list, compare_entries, &compare);
    *result = list;
    return count;
}

int scandir(const char *path, struct dirent ***result, int (*wanted)(const struct dirent *),
            comparison *compare)
{
    return scandirat(AT_FDCWD, path, result, wanted, compare);
}
