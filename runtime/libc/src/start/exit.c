#include "start/start.h"

/* Each is null unless the program uses what it finishes. */
__attribute__((weak)) void __run_exit_handlers(void);
__attribute__((weak)) int __flush_all(void);

__attribute__((import_module("wasi_snapshot_preview1"), import_name("proc_exit"))) _Noreturn void
__wasi_proc_exit(int status);

void _Exit(int status)
{
    __wasi_proc_exit(status);
}

void _exit(int status)
{
    __wasi_proc_exit(status);
}

void exit(int status)
{
    if (__run_exit_handlers)
        __run_exit_handlers();
    __wasm_call_dtors();
    if (__flush_all)
        __flush_all();
    __wasi_proc_exit(status);
}
