#include <errno.h>
#include <ndbm.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#define CHECK(fact) (errno = 0, printf("%s %s\n", (fact) ? "ok" : "FAILED", #fact))

static datum text(const char *s)
{
    return (datum){(void *)s, strlen(s)};
}

static int is(datum d, const char *s)
{
    return d.dptr && d.dsize == strlen(s) && !memcmp(d.dptr, s, d.dsize);
}

static off_t size_of(const char *path)
{
    struct stat status;
    return stat(path, &status) ? -1 : status.st_size;
}

static void basics(void)
{
    CHECK(!dbm_open("a", O_RDWR, 0) && errno == ENOENT);
    DBM *db = dbm_open("a", O_WRONLY | O_CREAT | O_APPEND, 0666);
    CHECK(!dbm_firstkey(db).dptr && !dbm_fetch(db, text("key")).dptr && dbm_delete(db, text("key")) < 0 && !dbm_error(db));
    CHECK(!dbm_store(db, text("key"), text("first"), DBM_INSERT) && dbm_store(db, text("key"), text("x"), DBM_INSERT) == 1);
    CHECK(!dbm_store(db, dbm_firstkey(db), dbm_fetch(db, text("key")), DBM_REPLACE) && is(dbm_fetch(db, text("key")), "first"));
    CHECK(!dbm_store(db, text(""), text(""), DBM_REPLACE) && is(dbm_fetch(db, text("")), ""));
    CHECK(dbm_store(db, text("key"), text("x"), 7) < 0 && errno == EINVAL && dbm_error(db) && !dbm_clearerr(db) && !dbm_error(db));
    dbm_close(db);

    CHECK(!dbm_open("a", O_RDWR | O_CREAT | O_EXCL, 0666) && errno == EEXIST);
    db = dbm_open("a", O_RDONLY, 0);
    CHECK(is(dbm_fetch(db, text("key")), "first") && is(dbm_fetch(db, text("")), ""));
    CHECK(dbm_store(db, text("b"), text("c"), DBM_INSERT) < 0 && dbm_delete(db, text("key")) < 0 && errno == EPERM && dbm_error(db));
    dbm_close(db);
    db = dbm_open("a", O_RDWR | O_TRUNC, 0);
    CHECK(!dbm_firstkey(db).dptr && size_of("a.db") == 8);
    dbm_close(db);
}

/* Random changes, beside an array that says how long each key's value is, or 0. */
static void against_a_model(void)
{
    enum { KEYS = 300, LONGEST = 2000 };
    static unsigned lengths[KEYS];
    static char bytes[KEYS + LONGEST];
    unsigned state = 1, wrong = 0, expected = 0, seen = 0;
    for (unsigned i = 0; i < sizeof bytes; i++)
        bytes[i] = i * i / 7;
    DBM *db = dbm_open("b", O_RDWR | O_CREAT, 0666);
    for (int step = 1; step <= 4000; step++) {
        state = state * 1664525 + 1013904223;
        unsigned k = (state >> 8) % KEYS, length = state >> 30 ? 1 + (state >> 17) % LONGEST : 0;
        datum key = {&k, sizeof k}, old = dbm_fetch(db, key);
        wrong += old.dsize != lengths[k] || (old.dptr && memcmp(old.dptr, bytes + k, old.dsize));
        wrong += length ? dbm_store(db, key, (datum){bytes + k, length}, DBM_REPLACE) != 0 : !dbm_delete(db, key) != !!lengths[k];
        lengths[k] = length;
        if (step % 900 == 0) {
            dbm_close(db);
            db = dbm_open("b", O_RDWR, 0);
        }
    }
    CHECK(!wrong && !dbm_error(db) && size_of("b.db") < KEYS * 2048);

    for (unsigned k = 0; k < KEYS; k++)
        expected += lengths[k] != 0;
    for (datum key = dbm_firstkey(db); key.dptr; key = dbm_nextkey(db))
        seen += !dbm_store(db, key, text("replaced"), DBM_REPLACE);
    CHECK(expected > KEYS / 2 && seen == expected);
    for (datum key = dbm_firstkey(db); key.dptr; key = dbm_nextkey(db))
        seen -= is(dbm_fetch(db, key), "replaced") && !dbm_delete(db, key);
    CHECK(!seen && !dbm_firstkey(db).dptr);
    dbm_close(db);
}

/* A used slot, a free one, and the first one's key again, as a stopped program may leave it. */
static const char stored[] = "WeirDBM1"
                             "\5\0\1\0\1\0\0\0\3\0\0\0kold................"
                             "\5\0\0\0\0\0\0\0\0\0\0\0gone................"
                             "\5\0\1\0\1\0\0\0\3\0\0\0knew";

static DBM *open_altered(size_t size, int at, char byte)
{
    int fd = creat("c.db", 0666);
    write(fd, stored, size);
    pwrite(fd, &byte, 1, at);
    close(fd);
    return dbm_open("c", O_RDWR, 0);
}

static void format(void)
{
    const size_t whole = sizeof stored - 1;
    DBM *db = open_altered(whole, 0, 'W');
    CHECK(is(dbm_firstkey(db), "k") && !dbm_nextkey(db).dptr && is(dbm_fetch(db, text("k")), "new"));
    CHECK(!dbm_delete(db, text("k")) && !dbm_store(db, text("l"), text("1"), DBM_INSERT) && size_of("c.db") == whole);
    dbm_close(db);
    db = dbm_open("c", O_RDONLY, 0);
    CHECK(is(dbm_firstkey(db), "l") && !dbm_nextkey(db).dptr);
    dbm_close(db);

    CHECK(!open_altered(whole, 0, 'X') && errno == EINVAL);
    CHECK(!open_altered(5, 0, 'W') && errno == EINVAL);
    CHECK(!open_altered(whole - 1, 0, 'W') && errno == EINVAL);
    CHECK(!open_altered(whole - 6, 0, 'W') && errno == EINVAL);
    CHECK(!open_altered(whole, 8, 31) && errno == EINVAL);
    CHECK(!open_altered(whole, 8, 0) && errno == EINVAL);
    CHECK(!open_altered(whole, 10, 2) && errno == EINVAL);
    CHECK(!open_altered(whole, 15, -1) && errno == EINVAL);
    CHECK(!open_altered(whole, 16, 20) && errno == EINVAL);
}

int main(void)
{
    basics();
    against_a_model();
    format();
}
