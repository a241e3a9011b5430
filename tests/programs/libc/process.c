/* The environment, signals that a program raises itself, and the order of work at exit. */
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>

static void handle(int number)
{
    printf("signal %d\n", number);
}

static void late(void)
{
    puts("registered during exit");
}

static void first(void)
{
    puts("registered first");
}

static void second(void)
{
    puts("registered second");
    atexit(late);
}

__attribute__((destructor)) static void destructor(void)
{
    printf("destructor, with no newline");
}

int main(void)
{
    static char entry[] = "OTHER=put";
    setenv("NAME", "old", 0);
    setenv("NAME", "ignored", 0);
    puts(getenv("NAME"));
    setenv("NAME", "new", 1);
    putenv(entry);
    printf("%s %s %d %d\n", getenv("NAME"), getenv("OTHER"), !getenv("NAM"), setenv("A=B", "", 1));
    unsetenv("NAME");
    printf("%d %s\n", !getenv("NAME"), getenv("OTHER"));

    signal(SIGINT, handle);
    raise(SIGINT);
    sigset_t set;
    sigemptyset(&set);
    sigaddset(&set, SIGINT);
    sigprocmask(SIG_BLOCK, &set, NULL);
    raise(SIGINT);
    puts("blocked");
    sigprocmask(SIG_UNBLOCK, &set, NULL);
    printf("%d %d\n", signal(SIGINT, SIG_IGN) == handle, signal(SIGKILL, handle) == SIG_ERR);
    raise(SIGINT);

    atexit(first);
    atexit(second);
    return 0;
}
