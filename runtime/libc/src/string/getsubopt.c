#include <string.h>

int getsubopt(char **options, char *const *keys, char **value)
{
    char *option = *options, *end = strchrnul(option, ',');
    *options = *end ? end + 1 : end;
    *end = 0;
    size_t length = strcspn(option, "=");
    for (int i = 0; keys[i]; i++) {
        if (!strncmp(option, keys[i], length) && !keys[i][length]) {
            *value = option[length] ? option + length + 1 : NULL;
            return i;
        }
    }
    *value = option;
    return -1;
}
