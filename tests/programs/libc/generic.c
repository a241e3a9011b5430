// options: -std=c23
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <wchar.h>

#define IS(x, T) _Generic((x), T: 1, default: 0)

int main(void)
{
    const char *fixed = "a,b", *start = fixed;
    char text[] = "a,b";
    const wchar_t *wide = L"xy";
    static_assert(IS(strchr(fixed, 0), const char *) && IS(strrchr(text, 0), char *) && IS(strpbrk("", fixed), char *));
    static_assert(IS(memchr(wide, 0, 0), const void *) && IS(wcsstr(wide, wide), const wchar_t *));
    static_assert(IS(bsearch(fixed, text, 0, 0, 0), void *) && IS(bsearch(text, fixed, 0, 0, 0), const void *));
    puts(strstr(fixed++, ","));
    printf("%td\n", fixed - start);
}
