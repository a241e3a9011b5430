#include <stdio.h>

static int absent(void) __attribute__((weakref("nowhere")));
static int missing __attribute__((weakref, alias("no_variable")));
static int put(const char *) __attribute__((weakref("puts")));
static int later(void) __attribute__((weakref("defined_later")));
static int own = 4;
static int same __attribute__((weakref("own")));
static int (*table[])(void) = {absent, later};

static int hidden(void) __attribute__((weakref("static_function")));
static int count __attribute__((weakref("static_variable")));
int use(void) { return hidden ? count += hidden() : -1; }

int defined_later(void) { return 3; }
static int static_function(void) { return 50; }
static int static_variable = 600;

int main(void)
{
    put("weak first");
    puts("then strong");
    printf("%d %d %d %d %d\n", absent ? absent() : -1, !&missing, later(), same, !table[0] + table[1]());
    printf("%d ", use());
    printf("%d\n", static_variable);
}
