/* Null unless the program can have installed a signal handler. */
__attribute__((weak)) void __raise_abort(void);

_Noreturn void abort(void)
{
    if (__raise_abort)
        __raise_abort();
    __builtin_trap();
}
