/* There are no network interfaces. */
#include <errno.h>
#include <ifaddrs.h>
#include <net/if.h>

static struct if_nameindex end_of_list;

unsigned if_nametoindex(const char *name)
{
    errno = ENODEV;
    return 0;
}

char *if_indextoname(unsigned index, char *name)
{
    errno = ENXIO;
    return NULL;
}

struct if_nameindex *if_nameindex(void)
{
    return &end_of_list;
}

void if_freenameindex(struct if_nameindex *list)
{
}

int getifaddrs(struct ifaddrs **list)
{
    *list = NULL;
    return 0;
}

void freeifaddrs(struct ifaddrs *list)
{
}
