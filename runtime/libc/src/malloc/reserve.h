/* The memory past the program's data, which is handed out in order. */
#ifndef MALLOC_RESERVE_H
#define MALLOC_RESERVE_H

#include <stddef.h>

/* Returns size bytes aligned to 16, or NULL. The result adjoins the one before unless the program
 * has grown the memory by itself. */
void *__reserve(size_t size);

/* Takes back the last size bytes that were handed out, a multiple of 16. */
void __unreserve(size_t size);

#endif
