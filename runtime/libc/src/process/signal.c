/* No signal comes from outside, but a program can raise its own. */
#include <errno.h>
#include <signal.h>
#include <stdlib.h>

static struct sigaction actions[NSIG];
static sigset_t blocked, pending;

/* Only their addresses matter. */
void __SIG_IGN(int number)
{
}

void __SIG_ERR(int number)
{
    __builtin_trap();
}

static sigset_t bit(int number)
{
    return 1ULL << (number - 1);
}

static int invalid(void)
{
    errno = EINVAL;
    return -1;
}

static int is_signal(int number)
{
    return number > 0 && number < NSIG;
}

static void deliver(int number)
{
    const sigset_t ignored_by_default = bit(SIGCHLD) | bit(SIGCONT) | bit(SIGURG) | bit(SIGWINCH);
    struct sigaction action = actions[number];
    int wants_info = action.sa_flags & SA_SIGINFO;
    if (!wants_info && action.sa_handler == SIG_DFL) {
        if (number == SIGABRT)
            __builtin_trap();
        if (!(bit(number) & ignored_by_default))
            _Exit(128 + number);
        return;
    }
    if (action.sa_flags & SA_RESETHAND)
        actions[number] = (struct sigaction){0};
    /* The mask stays as it is, so a handler that leaves by longjmp leaves nothing blocked. */
    if (wants_info)
        action.sa_sigaction(number, &(siginfo_t){.si_signo = number, .si_pid = 1}, NULL);
    else
        action.sa_handler(number);
}

int raise(int number)
{
    if (!is_signal(number))
        return number ? invalid() : 0;
    if (blocked & bit(number))
        pending |= bit(number);
    else
        deliver(number);
    return 0;
}

void __raise_abort(void)
{
    deliver(SIGABRT);
}

int kill(pid_t process, int number)
{
    if (process == 0 || process == 1)
        return raise(number);
    errno = ESRCH;
    return -1;
}

static int exchange_action(int number, const struct sigaction *action, struct sigaction *old)
{
    if (!is_signal(number) || (action && (number == SIGKILL || number == SIGSTOP)))
        return invalid();
    if (old)
        *old = actions[number];
    if (action)
        actions[number] = *action;
    return 0;
}

int sigaction(int number, const struct sigaction *restrict action, struct sigaction *restrict old)
{
    return exchange_action(number, action, old);
}

sighandler_t signal(int number, sighandler_t handler)
{
    struct sigaction old;
    return exchange_action(number, &(struct sigaction){.sa_handler = handler}, &old)
               ? SIG_ERR
               : old.sa_handler;
}

int sigprocmask(int how, const sigset_t *restrict set, sigset_t *restrict old)
{
    if (set && how != SIG_BLOCK && how != SIG_UNBLOCK && how != SIG_SETMASK)
        return invalid();
    if (old)
        *old = blocked;
    if (set)
        blocked = how == SIG_BLOCK ? blocked | *set : how == SIG_UNBLOCK ? blocked & ~*set : *set;
    blocked &= ~(bit(SIGKILL) | bit(SIGSTOP));
    while (pending & ~blocked) {
        int number = __builtin_ctzll(pending & ~blocked) + 1;
        pending &= ~bit(number);
        deliver(number);
    }
    return 0;
}

int sigpending(sigset_t *set)
{
    *set = pending;
    return 0;
}

int sigemptyset(sigset_t *set)
{
    *set = 0;
    return 0;
}

int sigfillset(sigset_t *set)
{
    *set = ~0ULL;
    return 0;
}

int sigaddset(sigset_t *set, int number)
{
    if (!is_signal(number))
        return invalid();
    *set |= bit(number);
    return 0;
}

int sigdelset(sigset_t *set, int number)
{
    if (!is_signal(number))
        return invalid();
    *set &= ~bit(number);
    return 0;
}

int sigismember(const sigset_t *set, int number)
{
    return is_signal(number) ? (*set & bit(number)) != 0 : invalid();
}
