/* Password hashes: DES, MD5 ($1$), SHA-256 ($5$) and SHA-512 ($6$). Any other setting is EINVAL. */
#ifndef _CRYPT_H
#define _CRYPT_H

struct crypt_data {
    int initialized;
    char __result[256];
};

char *crypt(const char *, const char *);
char *crypt_r(const char *, const char *, struct crypt_data *);

/* Not in unistd.h and stdlib.h, because many programs use these names for themselves. */
void setkey(const char *);
void encrypt(char[64], int);

#endif
