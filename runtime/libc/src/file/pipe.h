/* A pipe within the program. These are null unless it can make one. Those that stand for a WASI
 * call return 0 or an errno value. */
#ifndef FILE_PIPE_H
#define FILE_PIPE_H

#include "file/numbers.h"
#include "wasi/path.h"

#ifndef PIPE_OPTIONAL
#define PIPE_OPTIONAL __attribute__((weak))
#endif

PIPE_OPTIONAL int __pipe_read(struct open_file *end, const struct wasi_span *spans, size_t count,
                              size_t *done);
PIPE_OPTIONAL int __pipe_write(struct open_file *end, const struct wasi_span *spans, size_t count,
                               size_t *done);
PIPE_OPTIONAL void __pipe_close(struct open_file *end);

/* For a number, the events of poll and the count of bytes in its pipe, or -1 if it has no pipe. */
PIPE_OPTIONAL int __pipe_events(int fd);
PIPE_OPTIONAL int __pipe_unread(int fd);

#endif
