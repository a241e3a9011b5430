#include <setjmp.h>

void longjmp(jmp_buf env, int value)
{
    __builtin_longjmp(env, value ? value : 1);
}

void _longjmp(jmp_buf env, int value)
{
    __builtin_longjmp(env, value ? value : 1);
}

void siglongjmp(sigjmp_buf env, int value)
{
    __builtin_longjmp(env, value ? value : 1);
}
