/* wasi-libc's functions for a module that is saved and resumed under another environment. */
#ifndef _WASI_LIBC_ENVIRON_H
#define _WASI_LIBC_ENVIRON_H

/* Fetches the environment from the host again. */
void __wasilibc_initialize_environ(void);

/* Marks the environment as out of date. Each function below, and getenv, then fetches it. */
void __wasilibc_deinitialize_environ(void);

void __wasilibc_ensure_environ(void);
void __wasilibc_maybe_reinitialize_environ_eagerly(void);
char **__wasilibc_get_environ(void);

#endif
