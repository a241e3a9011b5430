#define _GNU_SOURCE
#include "start/start.h"
#include <errno.h>
#include <string.h>

char *program_invocation_name, *program_invocation_short_name;

__attribute__((constructor(0))) static void find_names(void)
{
    int count;
    char **words = __arguments(&count);
    char *path = count ? words[0] : "", *slash = strrchr(path, '/');
    program_invocation_name = path;
    program_invocation_short_name = slash ? slash + 1 : path;
}
