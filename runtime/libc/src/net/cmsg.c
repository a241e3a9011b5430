#include <sys/socket.h>

struct cmsghdr *__cmsg_after(const struct msghdr *message, const struct cmsghdr *header)
{
    char *start = message->msg_control;
    unsigned long long at = 0;
    if (header && header->cmsg_len < sizeof *header)
        return NULL;
    if (header)
        at = (const char *)header - start + (header->cmsg_len + 3ULL) / 4 * 4;
    return at + sizeof *header <= message->msg_controllen ? (struct cmsghdr *)(start + at) : NULL;
}
