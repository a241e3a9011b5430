/* The tables, trees, arrays and lists of search.h. */
#define _GNU_SOURCE
#include <search.h>
#include <stdio.h>
#include <string.h>

enum { COUNT = 5000 };
static int numbers[COUNT], visited, previous, disorder, deepest, released;

static int compare(const void *a, const void *b)
{
    return *(const int *)a - *(const int *)b;
}

static void visit(const void *node, VISIT when, int depth)
{
    if (when != postorder && when != leaf)
        return;
    int key = **(int *const *)node;
    disorder += visited++ && key <= previous;
    previous = key;
    deepest = depth > deepest ? depth : deepest;
}

static void describe(void *root)
{
    visited = deepest = 0;
    twalk(root, visit);
    printf("%d keys, %d out of order, shallow %d\n", visited, disorder, deepest < 25);
}

static void release(void *key)
{
    released++;
}

static void trees(void)
{
    void *root = NULL;
    for (int i = 0; i < COUNT; i++) {
        numbers[i] = i;
        tsearch(&numbers[i], &root, compare);
    }
    printf("first key kept %d\n", *(int **)tsearch(&(int){7}, &root, compare) == &numbers[7]);
    describe(root);
    int deleted = 0, found = 0;
    for (int i = 0; i < COUNT; i++)
        deleted += tdelete(&(int){i * i % 4999}, &root, compare) != NULL;
    for (int i = 0; i < COUNT; i++)
        found += tfind(&i, &root, compare) != NULL;
    describe(root);
    tdestroy(root, release);
    printf("deleted %d, found %d, released %d\n", deleted, found, released);
}

static void tables(void)
{
    static char keys[COUNT][8];
    int right = 0;
    hcreate(2 * COUNT);
    for (int i = 0; i < COUNT; i++) {
        sprintf(keys[i], "k%d", i);
        hsearch((ENTRY){keys[i], &numbers[i]}, ENTER);
    }
    for (int i = 0; i < COUNT; i++)
        right += hsearch((ENTRY){keys[i]}, i % 2 ? FIND : ENTER)->data == &numbers[i];
    printf("%d right, absent %d\n", right, !hsearch((ENTRY){"k"}, FIND));
    hdestroy();

    struct hsearch_data table = {0};
    ENTRY *first, *again;
    hcreate_r(1, &table);
    hsearch_r((ENTRY){"a", "1"}, ENTER, &first, &table);
    hsearch_r((ENTRY){"b", "2"}, ENTER, &again, &table);
    hsearch_r((ENTRY){"a"}, FIND, &again, &table);
    printf("same entry %d: %s\n", first == again, (char *)again->data);
    hdestroy_r(&table);
}

int main(void)
{
    trees();
    tables();

    int array[4];
    size_t length = 0;
    for (const char *p = "abacb"; *p; p++)
        printf("%d ", (int)((int *)lsearch(&(int){*p}, array, &length, sizeof(int), compare) - array));
    printf("absent %d\n", !lfind(&(int){'d'}, array, &length, sizeof(int), compare));

    struct item {
        struct item *next, *previous;
        char name;
    } a = {.name = 'a'}, b = {.name = 'b'}, c = {.name = 'c'}, d = {.name = 'd'};
    insque(&a, NULL);
    insque(&b, &a);
    insque(&c, &a);
    insque(&d, &b);
    remque(&b);
    for (struct item *p = &a; p; p = p->next)
        printf("%c after %c\n", p->name, p->previous ? p->previous->name : '-');
}
