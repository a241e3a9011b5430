/* The linker picks the entry point that suits main's parameters and exports it as _start. */
#ifndef START_START_H
#define START_START_H

/* Made by the linker. */
void __wasm_call_ctors(void);
void __wasm_call_dtors(void);

/* Fetches the command line. */
char **__arguments(int *count);

_Noreturn void exit(int status);

#endif
