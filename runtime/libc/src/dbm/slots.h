/* The file of a database is the eight bytes "WeirDBM1" and then a row of slots. Each is a header, a
 * key, a value, and room to spare, which at the end of the file may be missing. A slot's size is a
 * power of two, so that a free one can be used again as it is. The file is a stored format. */
#ifndef DBM_SLOTS_H
#define DBM_SLOTS_H

#include <ndbm.h>

enum { SMALLEST_ORDER = 5, LARGEST_ORDER = 30 };

/* It is little-endian. */
struct slot_header {
    unsigned short order; /* the logarithm of the slot's size */
    unsigned short is_used;
    unsigned key_size, value_size;
};

struct slot {
    off_t at;
    struct slot_header header;
};

struct slot_file {
    int fd;
    off_t size; /* when it was opened */
    off_t end;  /* of the last slot */
    struct free_slot *free[LARGEST_ORDER + 1];
};

/* All of these but the last return 0 or an errno value, which for a damaged file is EINVAL. */
int __open_slots(struct slot_file *file, const char *path, int flags, mode_t mode);

/* Finds the next slot in use, or else clears is_used. All must be found before any is filled. */
int __next_slot(struct slot_file *file, struct slot *slot);

int __read_key(const struct slot_file *file, const struct slot *slot, void *key);
int __read_value(const struct slot_file *file, const struct slot *slot, void *value);

/* Chooses a slot and fills it. */
int __fill_slot(struct slot_file *file, struct slot *slot, datum key, datum value);
int __free_slot(struct slot_file *file, const struct slot *slot);
void __close_slots(struct slot_file *file);

#endif
