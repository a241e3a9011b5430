#include <netinet/in.h>

uint32_t(htonl)(uint32_t host)
{
    return htonl(host);
}

uint16_t(htons)(uint16_t host)
{
    return htons(host);
}

uint32_t(ntohl)(uint32_t net)
{
    return ntohl(net);
}

uint16_t(ntohs)(uint16_t net)
{
    return ntohs(net);
}
