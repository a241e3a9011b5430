#ifndef PROCESS_SIGNAL_H
#define PROCESS_SIGNAL_H

#include <signal.h>

/* Changes the mask for a moment, and reports whether a handler ran. */
int __let_signals_in(const sigset_t *mask);

/* Returns the lowest pending signal of a set, which is then no longer pending, or 0. */
int __take_signal(const sigset_t *set);

/* Adds what sigqueue sent with a signal, and forgets that. Null in a program that cannot queue one. */
__attribute__((weak)) void __take_signal_value(siginfo_t *info);

static inline siginfo_t take_info(int number)
{
    siginfo_t info = {.si_signo = number, .si_pid = 1};
    if (__take_signal_value)
        __take_signal_value(&info);
    return info;
}

#endif
