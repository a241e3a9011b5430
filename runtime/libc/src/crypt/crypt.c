#include "crypt/crypt.h"
#include <crypt.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>

struct work {
    struct hash hash;
    const char *key, *salt;
    size_t key_size, salt_size;
    unsigned char digest[SHA512];
};

static int digit_value(char digit)
{
    const char *digits = DIGITS, *at = digit ? strchr(digits, digit) : NULL;
    return at ? at - digits : -1;
}

static char *by_des(const char *key, const char *setting, char *result)
{
    int low = digit_value(setting[0]), high = low < 0 ? -1 : digit_value(setting[1]);
    if (high < 0)
        return NULL;
    uint64_t packed = 0, block = 0;
    for (int i = 0; i < 8; i++)
        packed = packed << 8 | (*key ? (*key++ & 127) << 1 : 0);
    for (int i = 0; i < 25; i++)
        block = __des(block, packed, high << 6 | low, 0);
    memmove(result, setting, 2);
    for (int i = 2; i < 13; i++, block <<= 6)
        result[i] = DIGITS[block >> 58];
    result[13] = 0;
    return result;
}

/* Adds size bytes of a text that repeats with a period. */
static void add_cycle(struct hash *hash, const void *text, size_t period, size_t size)
{
    for (; size > period; size -= period)
        __hash_add(hash, text, period);
    __hash_add(hash, text, size);
}

static void first_digest(struct work *w)
{
    struct hash *hash = &w->hash;
    __hash_add(hash, w->key, w->key_size);
    __hash_add(hash, w->salt, w->salt_size);
    __hash_add(hash, w->key, w->key_size);
    __hash_finish(hash, w->digest);

    __hash_add(hash, w->key, w->key_size);
    if (hash->kind == MD5)
        __hash_add(hash, "$1$", 3);
    __hash_add(hash, w->salt, w->salt_size);
    add_cycle(hash, w->digest, hash->kind, w->key_size);
    for (size_t bits = w->key_size; bits; bits >>= 1)
        if (hash->kind == MD5)
            __hash_add(hash, bits & 1 ? "" : w->key, 1);
        else if (bits & 1)
            __hash_add(hash, w->digest, hash->kind);
        else
            __hash_add(hash, w->key, w->key_size);
    __hash_finish(hash, w->digest);
}

static void digest_copies(struct hash *hash, const char *text, size_t size, size_t count, void *digest)
{
    while (count--)
        __hash_add(hash, text, size);
    __hash_finish(hash, digest);
}

/* The SHA methods go on with digests of the key and the salt in their place. */
static void stretch(struct work *w, unsigned long rounds)
{
    struct hash *hash = &w->hash;
    char key_digest[SHA512], salt_digest[SHA512];
    const char *key = w->key, *salt = w->salt;
    size_t period = w->key_size;
    if (hash->kind != MD5) {
        digest_copies(hash, key, w->key_size, w->key_size, key_digest);
        digest_copies(hash, salt, w->salt_size, 16 + w->digest[0], salt_digest);
        key = key_digest, salt = salt_digest, period = hash->kind;
    }
    for (unsigned long i = 0; i < rounds; i++) {
        if (!(i % 2))
            __hash_add(hash, w->digest, hash->kind);
        else
            add_cycle(hash, key, period, w->key_size);
        __hash_add(hash, salt, i % 3 ? w->salt_size : 0);
        add_cycle(hash, key, period, i % 7 ? w->key_size : 0);
        if (i % 2)
            __hash_add(hash, w->digest, hash->kind);
        else
            add_cycle(hash, key, period, w->key_size);
        __hash_finish(hash, w->digest);
    }
}

static char *put_digits(char *out, unsigned value, int count)
{
    for (; count--; value >>= 6)
        *out++ = DIGITS[value & 63];
    return out;
}

/* The bytes go out in threes, one from each third of the digest, and then those left over. */
static void spell(char *out, const unsigned char *digest, int kind)
{
    int groups = kind / 3;
    for (int i = 0; i < groups; i++) {
        unsigned value = 0;
        for (int j = 0; j < 3; j++) {
            int third = (j + (kind == SHA512 ? i : 2 * i)) % 3;
            int at = kind != MD5 ? i + groups * third : i + 6 * j;
            value = value << 8 | digest[kind == MD5 && at == MD5 ? 5 : at];
        }
        out = put_digits(out, value, 4);
    }
    unsigned rest = kind == MD5 ? digest[11] : kind == SHA256 ? digest[31] << 8 | digest[30] : digest[63];
    *put_digits(out, rest, kind == SHA256 ? 3 : 2) = 0;
}

static char *by_hash(const char *key, const char *setting, int kind, char *result)
{
    struct work w = {.key = key, .key_size = strlen(key), .salt = setting + 3};
    unsigned long rounds = kind == MD5 ? 1000 : 5000;
    if (kind != MD5 && !strncmp(w.salt, "rounds=", 7)) {
        char *end;
        rounds = strtoul(w.salt + 7, &end, 10);
        if (w.salt[7] < '1' || *end != '$' || rounds < 1000 || rounds > 999999999)
            return NULL;
        w.salt = end + 1;
    }
    size_t most = kind == MD5 ? 8 : 16, given = strcspn(w.salt, "$");
    w.salt_size = given < most ? given : most;
    __hash_start(&w.hash, kind);
    first_digest(&w);
    stretch(&w, rounds);

    size_t prefix = w.salt + w.salt_size - setting;
    memmove(result, setting, prefix);
    result[prefix] = '$';
    spell(result + prefix + 1, w.digest, kind);
    return result;
}

char *crypt_r(const char *key, const char *setting, struct crypt_data *data)
{
    int kind = !strncmp(setting, "$1$", 3)   ? MD5
               : !strncmp(setting, "$5$", 3) ? SHA256
               : !strncmp(setting, "$6$", 3) ? SHA512
                                             : 0;
    char *result = kind ? by_hash(key, setting, kind, data->__result) : by_des(key, setting, data->__result);
    if (!result)
        errno = EINVAL;
    return result;
}

char *crypt(const char *key, const char *setting)
{
    static struct crypt_data shared;
    return crypt_r(key, setting, &shared);
}
