#include "start/jump.h"
#include <setjmp.h>

_Static_assert(sizeof(struct jump) == sizeof(jmp_buf), "stored objects have this size");

void **__note_signal_mask(sigjmp_buf env, int savemask)
{
    struct jump *jump = (struct jump *)env;
    jump->kind = savemask ? JUMP_WITH_MASK : JUMP_WITHOUT_MASK;
    jump->mask = __signal_mask ? __signal_mask() : 0;
    return env;
}

/* ISO C has no other way out of a handler, and no way to unblock its signal afterwards. */
void longjmp(jmp_buf env, int value)
{
    if (__leave_handlers)
        __leave_handlers((struct jump *)env, UNBLOCK_SIMPLE, 0);
    __builtin_longjmp(env, value ? value : 1);
}

void _longjmp(jmp_buf env, int value)
{
    if (__leave_handlers)
        __leave_handlers((struct jump *)env, UNBLOCK_NONE, 0);
    __builtin_longjmp(env, value ? value : 1);
}

void siglongjmp(sigjmp_buf env, int value)
{
    const struct jump *jump = (struct jump *)env;
    if (__leave_handlers)
        __leave_handlers(jump, jump->kind == JUMP_WITHOUT_MASK ? UNBLOCK_NONE : UNBLOCK_ALL,
                         jump->kind == JUMP_WITH_MASK);
    __builtin_longjmp(env, value ? value : 1);
}
