/* A .mo file has two tables, of originals in order and of their translations, in which an entry is
 * the length and the offset of a string. Its hash table is not needed. */
#include "intl/intl.h"
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#define MAGIC 0x950412de

enum { REVISION_AT = 4, COUNT_AT = 8, ORIGINALS_AT = 12, TRANSLATIONS_AT = 16, HEADER_SIZE = 28 };
enum { ENTRY_SIZE = 8, LAST_MAJOR_REVISION = 1, LARGEST_FILE = 1 << 30 };

static unsigned word_at(const struct catalogue *c, unsigned offset)
{
    unsigned word;
    memcpy(&word, c->file + offset, sizeof word);
    return c->is_swapped ? __builtin_bswap32(word) : word;
}

static struct forms entry_of(const struct catalogue *c, unsigned table, unsigned index)
{
    unsigned at = table + index * ENTRY_SIZE;
    return (struct forms){c->file + word_at(c, at + 4), word_at(c, at)};
}

static int is_sound_table(const struct catalogue *c, unsigned table, size_t size)
{
    if (table > size || c->count > (size - table) / ENTRY_SIZE)
        return 0;
    for (unsigned at = table; at < table + c->count * ENTRY_SIZE; at += ENTRY_SIZE) {
        unsigned length = word_at(c, at), start = word_at(c, at + 4);
        if (start >= size || length >= size - start || c->file[start + length])
            return 0;
    }
    return 1;
}

static int read_tables(struct catalogue *c, size_t size)
{
    c->is_swapped = word_at(c, 0) != MAGIC;
    c->count = word_at(c, COUNT_AT);
    c->originals = word_at(c, ORIGINALS_AT);
    c->translations = word_at(c, TRANSLATIONS_AT);
    return word_at(c, 0) == MAGIC && word_at(c, REVISION_AT) >> 16 <= LAST_MAJOR_REVISION &&
           is_sound_table(c, c->originals, size) && is_sound_table(c, c->translations, size);
}

/* The header is the translation of the empty string. */
static void read_header(struct catalogue *c)
{
    int index = __find_message(c, "");
    const char *header = index < 0 ? "" : __translation(c, index).text;
    const char *codeset = strstr(header, "charset=");
    if (codeset) {
        codeset += strlen("charset=");
        size_t length = strcspn(codeset, " \t\r\n;");
        memcpy(c->codeset, codeset, length < sizeof c->codeset ? length : sizeof c->codeset - 1);
    }
    c->plural_forms = strstr(header, "Plural-Forms:");
}

static struct catalogue *read_file(int fd)
{
    struct stat status;
    if (fstat(fd, &status) || status.st_size < HEADER_SIZE || status.st_size > LARGEST_FILE)
        return NULL;
    size_t size = status.st_size, done = 0;
    struct catalogue *c = calloc(1, sizeof *c + size);
    for (ssize_t got; c && done < size && (got = read(fd, c->file + done, size - done)) > 0;)
        done += got;
    if (done < size || !read_tables(c, size)) {
        free(c);
        return NULL;
    }
    read_header(c);
    return c;
}

struct catalogue *__read_catalogue(const char *path)
{
    int fd = open(path, O_RDONLY);
    if (fd < 0)
        return NULL;
    struct catalogue *c = read_file(fd);
    close(fd);
    return c;
}

int __find_message(const struct catalogue *c, const char *original)
{
    for (unsigned low = 0, high = c->count; low < high;) {
        unsigned middle = (low + high) / 2;
        int order = strcmp(original, entry_of(c, c->originals, middle).text);
        if (!order)
            return middle;
        if (order < 0)
            high = middle;
        else
            low = middle + 1;
    }
    return -1;
}

struct forms __translation(const struct catalogue *c, unsigned index)
{
    return entry_of(c, c->translations, index);
}
