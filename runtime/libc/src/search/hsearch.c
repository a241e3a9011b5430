/* A chained hash table. It grows as needed, and its entries never move. */
#define _GNU_SOURCE
#include <errno.h>
#include <search.h>
#include <stdlib.h>
#include <string.h>

struct __hash_item {
    ENTRY entry;
    struct __hash_item *next;
    unsigned hash;
};

static struct hsearch_data shared;

/* FNV-1a, with the high bits folded down. */
static unsigned hash_of(const char *key)
{
    unsigned hash = 2166136261;
    while (*key)
        hash = (hash ^ (unsigned char)*key++) * 16777619;
    return hash ^ hash >> 16;
}

static void link_item(struct hsearch_data *table, struct __hash_item *item)
{
    struct __hash_item **bucket = &table->__buckets[item->hash % table->__size];
    item->next = *bucket;
    *bucket = item;
}

static int resize(struct hsearch_data *table, size_t size)
{
    struct hsearch_data new = {calloc(size, sizeof *new.__buckets), size, table->__count};
    if (!new.__buckets)
        return 0;
    for (size_t i = 0; i < table->__size; i++) {
        for (struct __hash_item *item = table->__buckets[i], *next; item; item = next) {
            next = item->next;
            link_item(&new, item);
        }
    }
    free(table->__buckets);
    *table = new;
    return 1;
}

int hcreate_r(size_t size, struct hsearch_data *table)
{
    return !table->__buckets && resize(table, size | 1);
}

int hsearch_r(ENTRY entry, ACTION action, ENTRY **result, struct hsearch_data *table)
{
    unsigned hash = hash_of(entry.key);
    struct __hash_item *item = table->__size ? table->__buckets[hash % table->__size] : NULL;
    while (item && (item->hash != hash || strcmp(item->entry.key, entry.key)))
        item = item->next;
    if (!item && action == FIND) {
        errno = ESRCH;
    } else if (!item && (table->__count < table->__size || resize(table, 2 * table->__size + 1)) &&
               (item = malloc(sizeof *item))) {
        *item = (struct __hash_item){entry, .hash = hash};
        link_item(table, item);
        table->__count++;
    }
    *result = item ? &item->entry : NULL;
    return item != NULL;
}

void hdestroy_r(struct hsearch_data *table)
{
    for (size_t i = 0; i < table->__size; i++) {
        for (struct __hash_item *item = table->__buckets[i], *next; item; item = next) {
            next = item->next;
            free(item);
        }
    }
    free(table->__buckets);
    *table = (struct hsearch_data){0};
}

int hcreate(size_t size)
{
    return hcreate_r(size, &shared);
}

ENTRY *hsearch(ENTRY entry, ACTION action)
{
    ENTRY *result;
    hsearch_r(entry, action, &result, &shared);
    return result;
}

void hdestroy(void)
{
    hdestroy_r(&shared);
}
