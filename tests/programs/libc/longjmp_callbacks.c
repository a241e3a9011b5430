/* Leaving a callback by longjmp, however often, does the library no harm. */
#include <setjmp.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>

enum { COUNT = 100 };

static jmp_buf escape;
static int patience, escapes, items[COUNT];

static int compare(const void *a, const void *b)
{
    if (patience-- == 0)
        longjmp(escape, 0);
    return *(const int *)a - *(const int *)b;
}

static void handle(int number)
{
    longjmp(escape, number);
}

int main(void)
{
    for (int i = 0; i < COUNT; i++)
        items[i] = i * 37 % COUNT;
    if (setjmp(escape))
        escapes++;
    patience = escapes < 200 ? escapes : -1;
    qsort(items, COUNT, sizeof *items, compare);
    int in_place = 0;
    for (int i = 0; i < COUNT; i++)
        in_place += items[i] == i;
    printf("%d escapes, %d in place\n", escapes, in_place);

    signal(SIGTERM, handle);
    if (setjmp(escape) == SIGTERM)
        puts("left the handler");
    else
        raise(SIGTERM);
    return 0;
}
