/* What a jump does to the signal mask. */
#ifndef START_JUMP_H
#define START_JUMP_H

#include <signal.h>

/* A jmp_buf. The compiler's setjmp fills the first half, and sigsetjmp the second. */
struct __attribute__((may_alias, packed)) jump {
    void *frame, *reserved[3];
    unsigned long long kind;
    sigset_t mask;
};

/* The kinds. Stored objects may have a sigsetjmp that sets none, so these are unlikely by chance. */
#define JUMP_WITH_MASK 0x9d3c51e7a86b42f1ULL
#define JUMP_WITHOUT_MASK 0x9d3c51e7a86b42f0ULL

/* Which handlers have their blocking undone when a jump leaves them. */
enum unblock { UNBLOCK_NONE, UNBLOCK_SIMPLE, UNBLOCK_ALL };

/* These are null unless the program uses signals. A simple handler is one that signal installed. */
__attribute__((weak)) sigset_t __signal_mask(void);
__attribute__((weak)) void __leave_handlers(const struct jump *to, enum unblock which,
                                            int restores_mask);

#endif
