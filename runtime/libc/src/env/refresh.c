#include <unistd.h>
#include <wasi/libc-environ.h>

static int is_stale;

void __wasilibc_deinitialize_environ(void)
{
    is_stale = 1;
}

void __wasilibc_ensure_environ(void)
{
    if (is_stale)
        __wasilibc_initialize_environ();
    is_stale = 0;
}

void __wasilibc_maybe_reinitialize_environ_eagerly(void)
{
    __wasilibc_ensure_environ();
}

char **__wasilibc_get_environ(void)
{
    __wasilibc_ensure_environ();
    return environ;
}
