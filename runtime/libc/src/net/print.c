/* Addresses as text, in the form of RFC 5952. */
#include <arpa/inet.h>
#include <errno.h>
#include <stdio.h>
#include <string.h>

static void print_version_4(char *out, const uint8_t *bytes)
{
    sprintf(out, "%d.%d.%d.%d", bytes[0], bytes[1], bytes[2], bytes[3]);
}

static void print_version_6(char *out, const uint8_t *bytes)
{
    int gap = -1, longest = 1;
    for (int i = 0, zeros = 0; i < 8; i++) {
        zeros = bytes[2 * i] || bytes[2 * i + 1] ? 0 : zeros + 1;
        if (zeros > longest)
            gap = i + 1 - (longest = zeros);
    }
    int holds_version_4 = IN6_IS_ADDR_V4MAPPED(bytes) || (gap == 0 && longest == 6);
    for (int i = 0; i < 8; i++) {
        if (i == gap) {
            out += sprintf(out, i ? ":" : "::");
            i += longest - 1;
        } else if (i == 6 && holds_version_4) {
            print_version_4(out, bytes + 12);
            return;
        } else {
            out += sprintf(out, i < 7 ? "%x:" : "%x", bytes[2 * i] << 8 | bytes[2 * i + 1]);
        }
    }
}

const char *inet_ntop(int family, const void *restrict address, char *restrict out, socklen_t size)
{
    char text[INET6_ADDRSTRLEN];
    if (family != AF_INET && family != AF_INET6) {
        errno = EAFNOSUPPORT;
        return NULL;
    }
    (family == AF_INET ? print_version_4 : print_version_6)(text, address);
    if (strlen(text) < size)
        return strcpy(out, text);
    errno = ENOSPC;
    return NULL;
}

char *inet_ntoa(struct in_addr address)
{
    static char text[INET_ADDRSTRLEN];
    print_version_4(text, (const uint8_t *)&address);
    return text;
}
