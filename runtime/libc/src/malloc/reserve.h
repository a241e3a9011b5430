/* The memory past the program's data, which is handed out in order and never taken back. */
#ifndef MALLOC_RESERVE_H
#define MALLOC_RESERVE_H

#include <stddef.h>

/* Returns size bytes aligned to 16, or NULL. The result adjoins the one before unless the program
 * has grown the memory by itself. */
void *__reserve(size_t size);

#endif
