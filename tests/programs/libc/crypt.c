/* The hashes are libxcrypt's. */
#include <crypt.h>
#include <errno.h>
#include <stdio.h>
#include <string.h>

static void show(const char *key, const char *setting)
{
    const char *hash = crypt(key, setting);
    puts(hash && *hash != '*' ? hash : errno == EINVAL ? "invalid" : "other");
}

int main(void)
{
    char key[140] = "";
    const char *settings[] = {"ab", "Z/tail", "$1$", "$1$longer.than.8$x", "$5$rounds=1000$salt",
                              "$6$rounds=1001$longer.than.sixteen"};
    for (int i = 0; i < 6; i++)
        for (int size = 0; size < sizeof key; size += 1 + 4 * size) {
            for (int j = 0; j < size; j++)
                key[j] = 33 + j * 37 % 200;
            key[size] = 0;
            show(key, settings[i]);
        }
    show("default rounds", "$5$salt");
    show(key, "a");
    show(key, "$9$salt");
    show(key, "$6$rounds=999$salt");

    struct crypt_data data = {0};
    char stored[200];
    strcpy(stored, crypt_r("secret", "$1$salt", &data));
    printf("%d\n", !strcmp(crypt_r("secret", stored, &data), stored));
#ifdef __wasi__
    /* A known answer for DES. */
    char block[64], bits[64];
    unsigned long long sealed = 0, opened = 0;
    for (int i = 0; i < 64; i++) {
        bits[i] = 0x133457799bbcdff1 >> (63 - i) & 1;
        block[i] = 0x0123456789abcdef >> (63 - i) & 1;
    }
    setkey(bits);
    encrypt(block, 0);
    for (int i = 0; i < 64; i++)
        sealed = sealed << 1 | block[i];
    encrypt(block, 1);
    for (int i = 0; i < 64; i++)
        opened = opened << 1 | block[i];
    return sealed != 0x85e813540f0ab405 || opened != 0x0123456789abcdef;
#endif
}
