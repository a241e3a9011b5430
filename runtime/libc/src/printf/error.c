#include <errno.h>
#include <string.h>

/* What %m prints. */
const char *__error_text(void)
{
    return strerror(errno);
}
