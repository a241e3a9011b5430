#include "dbm/slots.h"
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static const char magic[8] = "WeirDBM1";

enum { HEADER_SIZE = sizeof(struct slot_header) };

struct free_slot {
    struct free_slot *next;
    off_t at;
};

static int read_at(const struct slot_file *file, void *data, size_t size, off_t at)
{
    for (ssize_t done; size; size -= done, at += done, data = (char *)data + done)
        if ((done = pread(file->fd, data, size, at)) <= 0)
            return done ? errno : EINVAL;
    return 0;
}

static int write_at(const struct slot_file *file, const void *data, size_t size, off_t at)
{
    for (ssize_t done; size; size -= done, at += done, data = (const char *)data + done)
        if ((done = pwrite(file->fd, data, size, at)) <= 0)
            return done ? errno : EIO;
    return 0;
}

int __open_slots(struct slot_file *file, const char *path, int flags, mode_t mode)
{
    *file = (struct slot_file){.fd = open(path, flags, mode), .end = sizeof magic};
    if (file->fd < 0 || (file->size = lseek(file->fd, 0, SEEK_END)) < 0)
        return errno;
    if (!file->size)
        return flags & O_WRONLY ? write_at(file, magic, sizeof magic, 0) : 0;
    char start[sizeof magic];
    int error = read_at(file, start, sizeof start, 0);
    return error ? error : memcmp(start, magic, sizeof magic) ? EINVAL : 0;
}

/* If memory is out, the slot lies idle until the file is next opened. */
static void keep_for_reuse(struct slot_file *file, const struct slot *slot)
{
    struct free_slot *kept = malloc(sizeof *kept), **list = &file->free[slot->header.order];
    if (kept) {
        *kept = (struct free_slot){*list, slot->at};
        *list = kept;
    }
}

int __next_slot(struct slot_file *file, struct slot *slot)
{
    struct slot_header *h = &slot->header;
    for (h->is_used = 0; !h->is_used && file->end < file->size;) {
        int error = read_at(file, h, sizeof *h, slot->at = file->end);
        if (error)
            return error;
        off_t filled = (off_t)HEADER_SIZE + h->key_size + h->value_size;
        if (h->order < SMALLEST_ORDER || h->order > LARGEST_ORDER || h->is_used > 1 ||
            filled > 1 << h->order || filled > file->size - slot->at)
            return EINVAL;
        file->end += 1 << h->order;
        if (!h->is_used)
            keep_for_reuse(file, slot);
    }
    return 0;
}

int __read_key(const struct slot_file *file, const struct slot *slot, void *key)
{
    return read_at(file, key, slot->header.key_size, slot->at + HEADER_SIZE);
}

int __read_value(const struct slot_file *file, const struct slot *slot, void *value)
{
    return read_at(file, value, slot->header.value_size, slot->at + HEADER_SIZE + slot->header.key_size);
}

static int mark_free(const struct slot_file *file, const struct slot *slot)
{
    return write_at(file, &(struct slot_header){slot->header.order}, HEADER_SIZE, slot->at);
}

/* Takes a free slot of the order that the header asks for, or adds one. */
static int reserve(struct slot_file *file, struct slot *slot)
{
    struct free_slot **list = &file->free[slot->header.order], *taken = *list;
    if (taken) {
        slot->at = taken->at;
        *list = taken->next;
        free(taken);
        return 0;
    }
    slot->at = file->end;
    int error = mark_free(file, slot);
    if (!error)
        file->end += 1 << slot->header.order;
    return error;
}

/* The header comes last, so a program that is stopped meanwhile leaves a free slot. */
int __fill_slot(struct slot_file *file, struct slot *slot, datum key, datum value)
{
    off_t size = (off_t)HEADER_SIZE + key.dsize + value.dsize;
    if (size > 1 << LARGEST_ORDER)
        return EFBIG;
    slot->header = (struct slot_header){SMALLEST_ORDER, 1, key.dsize, value.dsize};
    while (1 << slot->header.order < size)
        slot->header.order++;
    int error = reserve(file, slot);
    if (error)
        return error;
    if ((error = write_at(file, key.dptr, key.dsize, slot->at + HEADER_SIZE)) ||
        (error = write_at(file, value.dptr, value.dsize, slot->at + HEADER_SIZE + key.dsize)) ||
        (error = write_at(file, &slot->header, HEADER_SIZE, slot->at)))
        keep_for_reuse(file, slot);
    return error;
}

int __free_slot(struct slot_file *file, const struct slot *slot)
{
    int error = mark_free(file, slot);
    if (!error)
        keep_for_reuse(file, slot);
    return error;
}

void __close_slots(struct slot_file *file)
{
    for (int order = 0; order <= LARGEST_ORDER; order++) {
        for (struct free_slot *next, *kept = file->free[order]; kept; kept = next) {
            next = kept->next;
            free(kept);
        }
    }
    if (file->fd >= 0)
        close(file->fd);
}
