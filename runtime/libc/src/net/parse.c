/* Addresses from text. */
#include "wasi/import.h"
#include <arpa/inet.h>
#include <ctype.h>
#include <errno.h>
#include <string.h>

/* Reads a number of up to 32 bits, and returns what follows, or null. */
static const char *parse_number(const char *text, int base, uint32_t *value)
{
    const char *start = text;
    unsigned long long sum = 0;
    for (; isxdigit(*text); text++) {
        int digit = isdigit(*text) ? *text - '0' : (*text | 0x20) - 'a' + 10;
        if (digit >= base || (sum = sum * base + digit) > UINT32_MAX)
            return NULL;
    }
    *value = sum;
    return text > start ? text : NULL;
}

static int parse_version_4(const char *text, uint8_t *bytes)
{
    for (int i = 0; i < 4; i++) {
        uint32_t value;
        const char *end = parse_number(text, 10, &value);
        if (!end || value > 255 || (*text == '0' && end > text + 1) || *end != (i < 3 ? '.' : 0))
            return 0;
        bytes[i] = value;
        text = end + 1;
    }
    return 1;
}

/* Reads the groups from text to limit, and returns the number of their bytes, or -1. */
static int parse_groups(const char *text, const char *limit, uint8_t *bytes)
{
    if (text == limit)
        return 0;
    for (int size = 0; size < 16;) {
        if (!*limit && size <= 12 && parse_version_4(text, bytes + size))
            return size + 4;
        uint32_t value;
        const char *end = parse_number(text, 16, &value);
        if (!end || end > text + 4 || (end != limit && *end != ':'))
            return -1;
        bytes[size++] = value >> 8;
        bytes[size++] = value;
        if (end == limit)
            return size;
        text = end + 1;
    }
    return -1;
}

static int parse_version_6(const char *text, uint8_t *bytes)
{
    const char *end = text + strlen(text), *gap = strstr(text, "::");
    if (!gap)
        return parse_groups(text, end, bytes) == 16;
    uint8_t tail[16];
    int before = parse_groups(text, gap, bytes), after = parse_groups(gap + 2, end, tail);
    if (before < 0 || after < 0 || before + after > 14)
        return 0;
    memset(bytes + before, 0, 16 - before);
    memcpy(bytes + 16 - after, tail, after);
    return 1;
}

int inet_pton(int family, const char *restrict text, void *restrict address)
{
    uint8_t bytes[16];
    if (family != AF_INET && family != AF_INET6)
        return posix_result(EAFNOSUPPORT);
    if (!(family == AF_INET ? parse_version_4(text, bytes) : parse_version_6(text, bytes)))
        return 0;
    memcpy(address, bytes, family == AF_INET ? 4 : 16);
    return 1;
}

/* Up to four numbers as C writes them, of which the last fills all the bytes that remain. */
int inet_aton(const char *text, struct in_addr *address)
{
    uint32_t whole = 0, part;
    for (int used = 0;; used += 8, text++) {
        int base = *text != '0' ? 10 : (text[1] | 0x20) == 'x' ? 16 : 8;
        if (!(text = parse_number(text + (base == 16 ? 2 : 0), base, &part)))
            return 0;
        if (*text != '.') {
            if ((*text && !isspace(*text)) || part > UINT32_MAX >> used)
                return 0;
            if (address)
                address->s_addr = htonl(whole | part);
            return 1;
        }
        if (used == 24 || part > 255)
            return 0;
        whole |= part << (24 - used);
    }
}

in_addr_t inet_addr(const char *text)
{
    struct in_addr address;
    return inet_aton(text, &address) ? address.s_addr : INADDR_NONE;
}
