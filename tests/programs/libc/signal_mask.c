/* What handlers and jumps do to the signal mask. */
#include <setjmp.h>
#include <signal.h>
#include <stdio.h>

static sigjmp_buf back;
static int depth, calls;

static void show(const char *when)
{
    sigset_t set;
    sigprocmask(SIG_BLOCK, NULL, &set);
    printf("%s: %d %d\n", when, sigismember(&set, SIGUSR1), sigismember(&set, SIGUSR2));
}

static void change(int how, int number)
{
    sigset_t set;
    sigemptyset(&set);
    if (number)
        sigaddset(&set, number);
    sigprocmask(how, &set, NULL);
}

static void install(void (*handler)(int), int flags)
{
    struct sigaction action = {.sa_handler = handler, .sa_flags = flags};
    sigemptyset(&action.sa_mask);
    sigaddset(&action.sa_mask, SIGUSR2);
    sigaction(SIGUSR1, &action, NULL);
}

static void leave(int number)
{
    siglongjmp(back, 1);
}

static void leave_plainly(int number)
{
    longjmp(back, 1);
}

static void again(int number)
{
    jmp_buf within;
    if (!setjmp(within))
        longjmp(within, 1);
    printf("depth %d, ", ++depth);
    show("in the handler");
    if (calls++ % 2 == 0)
        raise(number);
    depth--;
}

int main(void)
{
    for (volatile int save = 1; save >= 0; save--) {
        change(SIG_SETMASK, SIGUSR1);
        if (!sigsetjmp(back, save)) {
            change(SIG_SETMASK, SIGUSR2);
            siglongjmp(back, 1);
        }
        show(save ? "saved" : "not saved");

        change(SIG_SETMASK, 0);
        install(leave, 0);
        if (!sigsetjmp(back, save))
            raise(SIGUSR1);
        show("out of a handler");
    }

    change(SIG_SETMASK, 0);
    install(again, 0);
    raise(SIGUSR1);
    install(again, SA_NODEFER);
    raise(SIGUSR1);
    show("after the handler");

    if (!sigsetjmp(back, 1)) {
        change(SIG_BLOCK, SIGUSR1);
        calls = 1;
        raise(SIGUSR1);
        puts("pending");
        siglongjmp(back, 1);
    }

    /* In an object of version 0.1, sigsetjmp is setjmp, and saves no mask. */
    install(leave, 0);
    for (int i = 0; i < 8; i++)
        ((void **)back)[i] = back;
    if (!setjmp(back))
        raise(SIGUSR1);
    show("no mask in the buffer");

    signal(SIGUSR1, leave_plainly);
    if (!setjmp(back))
        raise(SIGUSR1);
    show("signal and longjmp");
    return 0;
}
