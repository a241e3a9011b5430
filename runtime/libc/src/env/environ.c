#include "malloc/reserve.h"
#include "wasi/process.h"

char **environ;

/* Runs before the program's own constructors, whose priorities start at 101. */
__attribute__((constructor(50))) void __wasilibc_initialize_environ(void)
{
    size_t strings, bytes;
    if (__wasi_environ_sizes_get(&strings, &bytes))
        __builtin_trap();
    environ = __reserve((strings + 1) * sizeof(char *) + bytes);
    /* Node refuses to fetch an empty environment. */
    if (!environ || (strings && __wasi_environ_get(environ, (char *)(environ + strings + 1))))
        __builtin_trap();
    environ[strings] = NULL;
}
