// Network addresses as text and numbers. The expected output is glibc's.
#include <arpa/inet.h>
#include <errno.h>
#include <netdb.h>
#include <stdio.h>
#include <string.h>

static unsigned state = 1, digest;

static unsigned draw(unsigned limit)
{
    state = state * 1664525 + 1013904223;
    return (state >> 12) % limit;
}

static void mix(const void *data, size_t size)
{
    for (const unsigned char *p = data; size--; p++)
        digest = digest * 31 + *p;
}

static void random_texts(void)
{
    static const char *const pieces[] = {":",  "::",  ".",    "0",   "1",     "1:",      "ffff:", "a:B:",
                                         "25", "255.", "0x1f", "08", "1.2.3", "1:2:3:4", "7."};
    int valid[3] = {0};
    for (int i = 0; i < 50000; i++) {
        char text[80] = "";
        for (int n = draw(7); n--;)
            strcat(text, pieces[draw(sizeof pieces / sizeof *pieces)]);
        struct in6_addr v6 = {0};
        struct in_addr v4 = {0}, loose = {0};
        valid[0] += inet_pton(AF_INET, text, &v4);
        valid[1] += inet_pton(AF_INET6, text, &v6);
        valid[2] += inet_aton(text, &loose);
        mix(&v4, 4), mix(&v6, 16), mix(&loose, 4);
    }
    printf("valid %d %d %d, digest %x\n", valid[0], valid[1], valid[2], digest);
}

static void random_addresses(void)
{
    for (int i = 0; i < 5000; i++) {
        unsigned short groups[8];
        char text[INET6_ADDRSTRLEN];
        for (int g = 0; g < 8; g++)
            groups[g] = draw(3) ? 0 : draw(2) ? 0xffff : draw(0x10000);
        inet_ntop(AF_INET6, groups, text, sizeof text);
        mix(text, strlen(text));
    }
    printf("digest %x\n", digest);
}

static void look_up(const char *host, const char *service, int family, int flags)
{
    struct addrinfo *list, hints = {.ai_family = family, .ai_socktype = SOCK_STREAM};
    hints.ai_flags = flags | AI_NUMERICHOST | AI_NUMERICSERV;
    int error = getaddrinfo(host, service, &hints, &list);
    if (error) {
        puts(error == EAI_NONAME ? "no name" : "other error");
        return;
    }
    for (struct addrinfo *a = list; a; a = a->ai_next) {
        char name[NI_MAXHOST], port[NI_MAXSERV];
        error = getnameinfo(a->ai_addr, a->ai_addrlen, name, sizeof name, port, sizeof port,
                            NI_NUMERICHOST | NI_NUMERICSERV);
        printf("%d %s %s %d %s\n", error, name, port, a->ai_protocol,
               a->ai_canonname ? a->ai_canonname : "-");
    }
    freeaddrinfo(list);
}

int main(void)
{
    random_texts();
    random_addresses();
    look_up("192.0.2.1", "80", AF_UNSPEC, AI_CANONNAME);
    look_up("2001:DB8:0::1", "443", AF_UNSPEC, 0);
    look_up("192.0.2.1", NULL, AF_INET6, AI_V4MAPPED);
    look_up(NULL, "8", AF_INET, AI_PASSIVE);
    look_up(NULL, "8", AF_INET6, 0);
    look_up("name", "8", AF_INET, 0);
    look_up("192.0.2.1", "name", AF_INET, 0);

    char small[7];
    struct in_addr address = {inet_addr("1.2.772")};
    printf("%s %x\n", inet_ntoa(address), (htons)(0x1234));
    printf("%d\n", !inet_ntop(AF_INET, &address, small, sizeof small) && errno == ENOSPC);
    printf("%d %d %d\n", IN6_IS_ADDR_LOOPBACK(&in6addr_loopback), IN6_IS_ADDR_LOOPBACK(&in6addr_any),
           IN6_IS_ADDR_UNSPECIFIED(&in6addr_any));
}
