#include "file/place.h"
#include <stdlib.h>
#include <string.h>

char *realpath(const char *restrict path, char *restrict result)
{
    struct place place;
    int how = FIND_FILE | FIND_FOLLOW | FIND_REAL;
    if (posix_result(path ? __find_place(&place, AT_FDCWD, path, how) : EINVAL))
        return NULL;
    const char *found = *place.absolute ? place.absolute : "/";
    return result ? strcpy(result, found) : strdup(found);
}
