/* The databases of hosts, networks, protocols and services are empty. */
#include <netdb.h>

int h_errno;

struct hostent *gethostbyname(const char *name)
{
    h_errno = HOST_NOT_FOUND;
    return NULL;
}

struct hostent *gethostbyaddr(const void *address, socklen_t size, int family)
{
    h_errno = HOST_NOT_FOUND;
    return NULL;
}

struct hostent *gethostent(void)
{
    return NULL;
}

void sethostent(int stay_open)
{
}

void endhostent(void)
{
}

struct netent *getnetbyname(const char *name)
{
    return NULL;
}

struct netent *getnetbyaddr(uint32_t net, int family)
{
    return NULL;
}

struct netent *getnetent(void)
{
    return NULL;
}

void setnetent(int stay_open)
{
}

void endnetent(void)
{
}

struct protoent *getprotobyname(const char *name)
{
    return NULL;
}

struct protoent *getprotobynumber(int number)
{
    return NULL;
}

struct protoent *getprotoent(void)
{
    return NULL;
}

void setprotoent(int stay_open)
{
}

void endprotoent(void)
{
}

struct servent *getservbyname(const char *name, const char *protocol)
{
    return NULL;
}

struct servent *getservbyport(int port, const char *protocol)
{
    return NULL;
}

struct servent *getservent(void)
{
    return NULL;
}

void setservent(int stay_open)
{
}

void endservent(void)
{
}
