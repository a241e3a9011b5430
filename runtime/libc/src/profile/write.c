/* Writes the counters as a stream of the messages in profile.proto. */
#include "profile/profile.h"
#include "file/descriptor.h"
#include "file/place.h"
#include "malloc/reserve.h"
#include <fcntl.h>
#include <stdlib.h>

/* The tags of the fields. */
enum { COUNTS = 3 << 3 | 2, TARGET = 4 << 3 | 2, TARGET_CALL = 2 << 3, TARGET_COUNT = 3 << 3 };

static struct unit *units;
static int saved;

void __profile_register(struct unit *unit, const struct record *records, size_t count)
{
    *unit = (struct unit){units, records, count};
    units = unit;
}

/* Without bytes, it only measures. */
struct output {
    unsigned char *bytes;
    size_t size;
};

static void put(struct output *out, const void *bytes, size_t size)
{
    for (size_t i = 0; out->bytes && i < size; i++)
        out->bytes[out->size + i] = ((const unsigned char *)bytes)[i];
    out->size += size;
}

static void put_number(struct output *out, unsigned long long n)
{
    do {
        unsigned char byte = (n & 127) | (n > 127) << 7;
        put(out, &byte, 1);
    } while (n >>= 7);
}

typedef void writer(struct output *, const struct record *, size_t index);

static void put_sized(struct output *out, writer *write, const struct record *f, size_t index)
{
    struct output measure = {0};
    write(&measure, f, index);
    put_number(out, measure.size);
    write(out, f, index);
}

static void put_counts(struct output *out, const struct record *f, size_t count)
{
    for (size_t i = 0; i < count; i++)
        put_number(out, f->counts[i]);
}

static const struct target *target(const struct record *f, size_t index)
{
    return &f->calls[index / TARGETS].targets[index % TARGETS];
}

static void put_target(struct output *out, const struct record *f, size_t index)
{
    const struct target *t = target(f, index);
    put(out, t->function->head, t->function->name_size);
    put_number(out, TARGET_CALL);
    put_number(out, index / TARGETS);
    put_number(out, TARGET_COUNT);
    put_number(out, t->count);
}

static void put_function(struct output *out, const struct record *records, size_t index)
{
    const struct record *f = &records[index];
    put(out, f->head, f->head_size);
    if (f->counts[0]) {
        put_number(out, COUNTS);
        put_sized(out, put_counts, f, f->block_count);
    }
    for (size_t i = 0; i < f->call_count * TARGETS; i++) {
        if (target(f, i)->count) {
            put_number(out, TARGET);
            put_sized(out, put_target, f, i);
        }
    }
}

static void put_stream(struct output *out)
{
    static const char opening[] = {0, 'w', 'e', 'i', 'r', 4, 1 << 3, 5, 2 << 3, 1};
    put(out, opening, sizeof opening);
    for (const struct unit *unit = units; unit; unit = unit->next)
        for (size_t i = 0; i < unit->count; i++)
            put_sized(out, put_function, unit->records, i);
    put_number(out, 0);
}

struct stream {
    size_t size;
    unsigned char bytes[];
};

/* The result lasts until the next call. The program's own malloc would move the counters. */
__attribute__((export_name("__weir_profile"))) struct stream *__weir_profile(void)
{
    static struct stream *stream;
    static size_t room;
    struct output out = {0};
    if (saved)
        return NULL;
    put_stream(&out);
    if (out.size > room) {
        stream = __reserve(sizeof *stream + 2 * out.size);
        room = stream ? 2 * out.size : 0;
    }
    if (stream) {
        stream->size = out.size;
        put_stream(&(struct output){stream->bytes});
    }
    return stream;
}

/* This runs after the program's own destructors. If it fails, the host may ask for the profile.
 * The names open, write and close may be the program's. */
__attribute__((destructor(0))) static void save(void)
{
    const char *name = getenv("WEIR_PROFILE_FILE");
    int file = __open(AT_FDCWD, name && *name ? name : "default.weirprof", O_WRONLY | O_CREAT | O_TRUNC);
    const struct stream *stream = file < 0 ? NULL : __weir_profile();
    if (!stream)
        return;
    struct wasi_span rest = {stream->bytes, stream->size};
    for (size_t n; rest.size && !__wasi_fd_write(file, &rest, 1, &n) && n;)
        rest = (struct wasi_span){(const char *)rest.data + n, rest.size - n};
    saved = !__close(file) && !rest.size;
}
