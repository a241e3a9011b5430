#include "malloc/reserve.h"
#include "start/start.h"
#include "wasi/process.h"

char **__arguments(int *count)
{
    size_t strings, bytes;
    if (__wasi_args_sizes_get(&strings, &bytes))
        __builtin_trap();
    char **vector = __reserve((strings + 1) * sizeof(char *) + bytes);
    if (!vector || (strings && __wasi_args_get(vector, (char *)(vector + strings + 1))))
        __builtin_trap();
    vector[strings] = NULL;
    *count = strings;
    return vector;
}
