/* The databases of users and groups are empty. Finding no entry is not an error. */
#include <errno.h>
#include <grp.h>
#include <pwd.h>
#include <unistd.h>

char *getlogin(void)
{
    errno = ENXIO;
    return NULL;
}

int getlogin_r(char *name, size_t size)
{
    return ENXIO;
}

int getgroups(int count, gid_t groups[])
{
    return 0;
}

struct passwd *getpwnam(const char *name)
{
    return NULL;
}

struct passwd *getpwuid(uid_t user)
{
    return NULL;
}

int getpwnam_r(const char *name, struct passwd *entry, char *space, size_t size,
               struct passwd **found)
{
    *found = NULL;
    return 0;
}

int getpwuid_r(uid_t user, struct passwd *entry, char *space, size_t size, struct passwd **found)
{
    *found = NULL;
    return 0;
}

struct passwd *getpwent(void)
{
    return NULL;
}

void setpwent(void)
{
}

void endpwent(void)
{
}

struct group *getgrnam(const char *name)
{
    return NULL;
}

struct group *getgrgid(gid_t group)
{
    return NULL;
}

int getgrnam_r(const char *name, struct group *entry, char *space, size_t size,
               struct group **found)
{
    *found = NULL;
    return 0;
}

int getgrgid_r(gid_t group, struct group *entry, char *space, size_t size, struct group **found)
{
    *found = NULL;
    return 0;
}

struct group *getgrent(void)
{
    return NULL;
}

void setgrent(void)
{
}

void endgrent(void)
{
}
