#include <errno.h>
#include <utmpx.h>

void setutxent(void)
{
}

void endutxent(void)
{
}

struct utmpx *getutxent(void)
{
    return NULL;
}

struct utmpx *getutxid(const struct utmpx *wanted)
{
    return NULL;
}

struct utmpx *getutxline(const struct utmpx *wanted)
{
    return NULL;
}

struct utmpx *pututxline(const struct utmpx *record)
{
    errno = EPERM;
    return NULL;
}
