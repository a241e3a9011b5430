/* No signal comes from outside, but a program can raise its own. */
#include "process/signal.h"
#include "start/jump.h"
#include <errno.h>
#include <signal.h>
#include <stdlib.h>

static struct sigaction actions[NSIG];
static sigset_t blocked, pending;
static sigset_t simple; /* the actions that signal installed */

/* The handlers that are running, innermost first. Each record is on the stack. */
static struct delivery {
    struct delivery *outer;
    sigset_t added; /* to the mask */
    int simple;
} *deliveries;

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

static int wants_info(const struct sigaction *action)
{
    return action->sa_flags & SA_SIGINFO && action->sa_sigaction;
}

static int is_ignored(int number)
{
    const sigset_t by_default = bit(SIGCHLD) | bit(SIGCONT) | bit(SIGURG) | bit(SIGWINCH);
    sighandler_t handler = actions[number].sa_handler;
    return !wants_info(&actions[number]) &&
           (handler == SIG_IGN || (handler == SIG_DFL && (bit(number) & by_default)));
}

static sigset_t blockable(sigset_t set)
{
    return set & ~(bit(SIGKILL) | bit(SIGSTOP));
}

/* It has a frame of its own, so that a jump can tell by its address whether it leaves that. */
static __attribute__((noinline)) void run_handler(int number)
{
    struct sigaction action = actions[number];
    siginfo_t info = take_info(number);
    if (is_ignored(number))
        return;
    if (!wants_info(&action) && action.sa_handler == SIG_DFL) {
        if (number == SIGABRT)
            __builtin_trap();
        _Exit(128 + number);
    }
    if (action.sa_flags & SA_RESETHAND)
        actions[number] = (struct sigaction){0};

    ucontext_t context = {.uc_sigmask = blocked, .uc_stack.ss_flags = SS_DISABLE};
    blocked |= blockable(action.sa_mask | (action.sa_flags & SA_NODEFER ? 0 : bit(number)));
    struct delivery delivery = {deliveries, blocked & ~context.uc_sigmask, (simple & bit(number)) != 0};
    deliveries = &delivery;
    if (wants_info(&action))
        action.sa_sigaction(number, &info, &context);
    else
        action.sa_handler(number);
    deliveries = delivery.outer;
    blocked = blockable(context.uc_sigmask);
}

static void deliver_pending(void)
{
    while (pending & ~blocked) {
        int number = __builtin_ctzll(pending & ~blocked) + 1;
        pending &= ~bit(number);
        run_handler(number);
    }
}

sigset_t __signal_mask(void)
{
    return blocked;
}

void __leave_handlers(const struct jump *to, enum unblock which, int restores_mask)
{
    for (; deliveries && (size_t)deliveries < (size_t)to->frame; deliveries = deliveries->outer)
        if (which == UNBLOCK_ALL || (which == UNBLOCK_SIMPLE && deliveries->simple))
            blocked &= ~deliveries->added;
    if (restores_mask)
        blocked = to->mask;
    deliver_pending();
}

int __take_signal(const sigset_t *set)
{
    int number = __builtin_ffsll(pending & *set);
    if (number)
        pending &= ~bit(number);
    return number;
}

int __let_signals_in(const sigset_t *mask)
{
    sigset_t before = blocked;
    int caught = 0;
    blocked = blockable(*mask);
    for (int number = 1; number < NSIG; number++)
        caught |= pending & ~blocked & bit(number) && !is_ignored(number);
    deliver_pending();
    blocked = before;
    deliver_pending();
    return caught;
}

int raise(int number)
{
    if (!is_signal(number))
        return number ? invalid() : 0;
    pending |= bit(number);
    deliver_pending();
    return 0;
}

void __raise_abort(void)
{
    run_handler(SIGABRT);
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
    if (action) {
        actions[number] = *action;
        simple &= ~bit(number);
        if (is_ignored(number)) {
            pending &= ~bit(number);
            take_info(number);
        }
    }
    return 0;
}

int sigaction(int number, const struct sigaction *restrict action, struct sigaction *restrict old)
{
    return exchange_action(number, action, old);
}

sighandler_t signal(int number, sighandler_t handler)
{
    struct sigaction old;
    if (exchange_action(number, &(struct sigaction){.sa_handler = handler}, &old))
        return SIG_ERR;
    simple |= bit(number);
    return old.sa_handler;
}

int sigprocmask(int how, const sigset_t *restrict set, sigset_t *restrict old)
{
    if (set && how != SIG_BLOCK && how != SIG_UNBLOCK && how != SIG_SETMASK)
        return invalid();
    if (old)
        *old = blocked;
    if (set)
        blocked = how == SIG_BLOCK ? blocked | *set : how == SIG_UNBLOCK ? blocked & ~*set : *set;
    blocked = blockable(blocked);
    deliver_pending();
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
