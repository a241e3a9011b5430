#include "start/start.h"
#include "stdio/stream.h"

/* This exists only in a program that uses it. */
extern FILE __stdout __attribute__((weak));

/* A library never exits, so nothing would flush a full buffer's worth of output. */
void __start_reactor(void)
{
    if (&__stdout)
        __stdout.flags = STREAM_WRITABLE | STREAM_LINE_BUFFERED;
    __wasm_call_ctors();
}
