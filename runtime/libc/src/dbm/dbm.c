/* The keys of an open database are in a hash table in memory. Its values stay in the file. */
#include "dbm/slots.h"
#include <errno.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>

enum { FIRST_BUCKETS = 64 };

struct entry {
    struct entry *next;
    struct slot slot;
    char key[];
};

struct __dbm {
    struct slot_file file;
    int is_writable, has_failed;
    struct entry **buckets;
    size_t count, bucket_count; /* the second is a power of two */

    /* What dbm_nextkey gives: this entry, or if it is null the first from this bucket on. */
    struct entry *next_entry;
    size_t next_bucket;

    void *key, *value; /* what the program was last given */
};

static datum key_of(struct entry *e)
{
    return (datum){e->key, e->slot.header.key_size};
}

/* Returns the link to a key's entry, or the null one at the end of its bucket. The hash is FNV-1a. */
static struct entry **find(const DBM *db, datum key)
{
    unsigned hash = 2166136261;
    for (size_t i = 0; i < key.dsize; i++)
        hash = (hash ^ ((unsigned char *)key.dptr)[i]) * 16777619;
    struct entry **link = &db->buckets[(hash ^ hash >> 16) & (db->bucket_count - 1)];
    while (*link && (key_of(*link).dsize != key.dsize || memcmp((*link)->key, key.dptr, key.dsize)))
        link = &(*link)->next;
    return link;
}

/* If memory is out, the buckets only get longer. */
static void grow(DBM *db)
{
    size_t old_count = db->bucket_count;
    struct entry **old = db->buckets, **larger = calloc(2 * old_count, sizeof *larger);
    if (!larger)
        return;
    db->buckets = larger;
    db->bucket_count *= 2;
    for (size_t i = 0; i < old_count; i++) {
        for (struct entry *e; (e = old[i]); *find(db, key_of(e)) = e) {
            old[i] = e->next;
            e->next = NULL;
        }
    }
    free(old);
}

/* Takes over an entry whose slot is filled, and frees the slot of any other with its key. A file
 * has two such if a program was stopped here. Returns 0 or an errno value. */
static int enter(DBM *db, struct entry *e)
{
    struct entry **link = find(db, key_of(e));
    if (*link) {
        struct slot old = (*link)->slot;
        (*link)->slot = e->slot;
        free(e);
        return db->is_writable ? __free_slot(&db->file, &old) : 0;
    }
    e->next = NULL;
    *link = e;
    if (++db->count > db->bucket_count)
        grow(db);
    return 0;
}

static int read_keys(DBM *db)
{
    for (;;) {
        struct slot slot;
        int error = __next_slot(&db->file, &slot);
        if (error || !slot.header.is_used)
            return error;
        struct entry *e = malloc(sizeof *e + slot.header.key_size);
        if (!e)
            return ENOMEM;
        e->slot = slot;
        if ((error = __read_key(&db->file, &slot, e->key)))
            free(e);
        if (error || (error = enter(db, e)))
            return error;
    }
}

DBM *dbm_open(const char *name, int flags, mode_t mode)
{
    char path[PATH_MAX];
    strlcpy(path, name, sizeof path);
    if (strlcat(path, ".db", sizeof path) >= sizeof path) {
        errno = ENAMETOOLONG;
        return NULL;
    }
    DBM *db = calloc(1, sizeof *db);
    if (!db || !(db->buckets = calloc(db->bucket_count = FIRST_BUCKETS, sizeof *db->buckets))) {
        free(db);
        return NULL;
    }
    db->is_writable = (flags & O_WRONLY) != 0;
    int error = __open_slots(&db->file, path, (flags | O_RDONLY) & ~O_APPEND, mode);
    if (error || (error = read_keys(db))) {
        dbm_close(db);
        errno = error;
        return NULL;
    }
    return db;
}

void dbm_close(DBM *db)
{
    for (size_t i = 0; i < db->bucket_count; i++) {
        for (struct entry *e; (e = db->buckets[i]); free(e))
            db->buckets[i] = e->next;
    }
    __close_slots(&db->file);
    free(db->buckets);
    free(db->key);
    free(db->value);
    free(db);
}

/* Turns 0 or an errno value into 0 or -1. */
static int result(DBM *db, int error)
{
    if (!error)
        return 0;
    db->has_failed = 1;
    errno = error;
    return -1;
}

/* Replaces a buffer that the program was given. The spare byte keeps an empty datum from being null. */
static int renew(void **buffer, size_t size)
{
    free(*buffer);
    return (*buffer = malloc(size + 1)) ? 0 : ENOMEM;
}

datum dbm_fetch(DBM *db, datum key)
{
    const struct entry *e = *find(db, key);
    if (!e || result(db, renew(&db->value, e->slot.header.value_size)) ||
        result(db, __read_value(&db->file, &e->slot, db->value)))
        return (datum){0};
    return (datum){db->value, e->slot.header.value_size};
}

int dbm_store(DBM *db, datum key, datum value, int mode)
{
    if (!db->is_writable || (mode != DBM_INSERT && mode != DBM_REPLACE))
        return result(db, db->is_writable ? EINVAL : EPERM);
    if (mode == DBM_INSERT && *find(db, key))
        return 1;
    struct entry *e = malloc(sizeof *e + key.dsize);
    int error = e ? __fill_slot(&db->file, &e->slot, key, value) : ENOMEM;
    if (error) {
        free(e);
        return result(db, error);
    }
    memcpy(e->key, key.dptr, key.dsize);
    return result(db, enter(db, e));
}

int dbm_delete(DBM *db, datum key)
{
    if (!db->is_writable)
        return result(db, EPERM);
    struct entry **link = find(db, key), *e = *link;
    if (!e || result(db, __free_slot(&db->file, &e->slot)))
        return -1;
    if (db->next_entry == e)
        db->next_entry = e->next;
    *link = e->next;
    db->count--;
    free(e);
    return 0;
}

datum dbm_firstkey(DBM *db)
{
    db->next_entry = NULL;
    db->next_bucket = 0;
    return dbm_nextkey(db);
}

datum dbm_nextkey(DBM *db)
{
    while (!db->next_entry && db->next_bucket < db->bucket_count)
        db->next_entry = db->buckets[db->next_bucket++];
    struct entry *e = db->next_entry;
    if (!e || result(db, renew(&db->key, key_of(e).dsize)))
        return (datum){0};
    db->next_entry = e->next;
    return (datum){memcpy(db->key, e->key, key_of(e).dsize), key_of(e).dsize};
}

int dbm_error(DBM *db)
{
    return db->has_failed;
}

int dbm_clearerr(DBM *db)
{
    return db->has_failed = 0;
}
