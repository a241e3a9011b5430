#ifndef CRYPT_CRYPT_H
#define CRYPT_CRYPT_H

#include <stddef.h>
#include <stdint.h>

#define DIGITS "./0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz"

/* Each kind of hash is named by the bytes in its digest. */
enum { MD5 = 16, SHA256 = 32, SHA512 = 64 };

struct hash {
    size_t kind, length;
    uint64_t state[8];
    unsigned char block[128];
};

void __hash_start(struct hash *hash, size_t kind);
void __hash_add(struct hash *hash, const void *data, size_t size);

/* Stores the digest, and starts again. */
void __hash_finish(struct hash *hash, unsigned char *digest);

/* DES of one block. Each of the salt's 12 bits swaps two of the expanded half block. */
uint64_t __des(uint64_t block, uint64_t key, unsigned salt, int decrypts);

#endif
