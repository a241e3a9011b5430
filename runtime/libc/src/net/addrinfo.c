/* Hosts and services are known only by number. */
#include <arpa/inet.h>
#include <netdb.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

union address {
    struct sockaddr any;
    struct sockaddr_in v4;
    struct sockaddr_in6 v6;
};

struct entry {
    struct addrinfo info;
    union address address;
    char name[];
};

/* Returns the size of the host's address in a family, or 0 if it has none. */
static socklen_t resolve(union address *address, int family, const char *host, int port, int flags)
{
    if (!host && family == AF_INET)
        host = flags & AI_PASSIVE ? "0.0.0.0" : "127.0.0.1";
    else if (!host)
        host = flags & AI_PASSIVE ? "::" : "::1";
    struct in_addr v4;
    int is_v4 = !strpbrk(host, " \t\n\v\f\r") && inet_aton(host, &v4);
    if (family == AF_INET) {
        if (is_v4)
            address->v4 = (struct sockaddr_in){AF_INET, htons(port), v4};
        return is_v4 ? sizeof address->v4 : 0;
    }
    address->v6 = (struct sockaddr_in6){AF_INET6, htons(port)};
    uint8_t *bytes = address->v6.sin6_addr.s6_addr;
    if (is_v4 && flags & AI_V4MAPPED) {
        bytes[10] = bytes[11] = 0xff;
        memcpy(bytes + 12, &v4, 4);
    } else if (!inet_pton(AF_INET6, host, bytes)) {
        return 0;
    }
    return sizeof address->v6;
}

void freeaddrinfo(struct addrinfo *list)
{
    for (struct addrinfo *next; list; list = next) {
        next = list->ai_next;
        free(list);
    }
}

/* Returns 0 if memory is out. */
static int prepend(struct addrinfo **list, struct addrinfo info, const char *name)
{
    struct entry *entry = malloc(sizeof *entry + (name ? strlen(name) + 1 : 0));
    if (!entry)
        return 0;
    info.ai_addr = memcpy(&entry->address, info.ai_addr, info.ai_addrlen);
    info.ai_canonname = name ? strcpy(entry->name, name) : NULL;
    info.ai_next = *list;
    entry->info = info;
    *list = &entry->info;
    return 1;
}

int getaddrinfo(const char *restrict host, const char *restrict service,
                const struct addrinfo *restrict hints, struct addrinfo **restrict result)
{
    struct addrinfo want = hints ? *hints : (struct addrinfo){0}, *list = NULL;
    int flags = want.ai_family == AF_INET6 ? want.ai_flags : want.ai_flags & ~AI_V4MAPPED;
    if (!host && !service)
        return EAI_NONAME;
    if (flags & ~(2 * AI_ADDRCONFIG - 1 | AI_NUMERICSERV) || (!host && flags & AI_CANONNAME))
        return EAI_BADFLAGS;
    if (want.ai_family && want.ai_family != AF_INET && want.ai_family != AF_INET6)
        return EAI_FAMILY;
    if (service && service[strspn(service, "0123456789")])
        return flags & AI_NUMERICSERV ? EAI_NONAME : EAI_SERVICE;
    unsigned long port = service ? strtoul(service, NULL, 10) : 0;
    if (port > UINT16_MAX)
        return EAI_SERVICE;

    int error = EAI_SOCKTYPE;
    for (int family = AF_INET6; family >= AF_INET; family--)
        for (int type = SOCK_DGRAM; type <= SOCK_STREAM; type++) {
            int protocol = type == SOCK_STREAM ? IPPROTO_TCP : IPPROTO_UDP;
            if ((want.ai_family && want.ai_family != family) ||
                (want.ai_socktype && want.ai_socktype != type) ||
                (want.ai_protocol && want.ai_protocol != protocol))
                continue;
            error = EAI_NONAME;
            union address address;
            socklen_t size = resolve(&address, family, host, port, flags);
            struct addrinfo info = {want.ai_flags, family, type, protocol, size, &address.any};
            if (size && !prepend(&list, info, flags & AI_CANONNAME ? host : NULL)) {
                freeaddrinfo(list);
                return EAI_MEMORY;
            }
        }
    if (list)
        *result = list;
    return list ? 0 : error;
}

int getnameinfo(const struct sockaddr *restrict address, socklen_t size, char *restrict host,
                socklen_t host_size, char *restrict service, socklen_t service_size, int flags)
{
    union address a = {0};
    memcpy(&a, address, size < sizeof a ? size : sizeof a);
    int family = a.any.sa_family, is_v4 = family == AF_INET;
    if ((!is_v4 && family != AF_INET6) || size < (is_v4 ? sizeof a.v4 : sizeof a.v6))
        return EAI_FAMILY;
    if (host && host_size) {
        if (flags & NI_NAMEREQD)
            return EAI_NONAME;
        if (!inet_ntop(family, is_v4 ? (void *)&a.v4.sin_addr : &a.v6.sin6_addr, host, host_size))
            return EAI_OVERFLOW;
    }
    if (service && service_size &&
        snprintf(service, service_size, "%d", ntohs(a.v4.sin_port)) >= service_size)
        return EAI_OVERFLOW;
    return 0;
}
