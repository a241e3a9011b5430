#include <dlfcn.h>
#include <errno.h>
#include <stddef.h>

static char *last_error;

static void *fail(void)
{
    errno = ENOSYS;
    last_error = "WASI does not support dynamic loading";
    return NULL;
}

void *dlopen(const char *path, int flags)
{
    return fail();
}

void *dlsym(void *restrict library, const char *restrict name)
{
    return fail();
}

int dlclose(void *library)
{
    fail();
    return -1;
}

char *dlerror(void)
{
    char *error = last_error;
    last_error = NULL;
    return error;
}

int dladdr(const void *restrict address, Dl_info_t *restrict info)
{
    fail();
    return 0;
}
