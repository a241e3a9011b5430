/* There are no catalogues of this kind, so a program keeps to its own messages. */
#include <errno.h>
#include <nl_types.h>

nl_catd catopen(const char *name, int flags)
{
    errno = ENOENT;
    return (nl_catd)-1;
}

char *catgets(nl_catd catalog, int set, int number, const char *otherwise)
{
    errno = EBADF;
    return (char *)otherwise;
}

int catclose(nl_catd catalog)
{
    errno = EBADF;
    return -1;
}
