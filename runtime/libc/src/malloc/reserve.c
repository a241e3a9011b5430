#include "malloc/reserve.h"

enum { PAGE = 65536 };

extern char __heap_base[];

/* The last bytes of memory are never handed out. The linker looks for this name: its code may then
 * test the bounds of several accesses at once, by reading a little beyond an object. */
const char __heap_padding[1024];

/* The part of memory that is ours and unused. The end of a full memory needs 33 bits. */
static unsigned long long next, end;

void *__reserve(size_t size)
{
    unsigned long long rounded = (size + 15ULL) & -16ULL, room = rounded + sizeof __heap_padding;
    if (!end) {
        next = (size_t)__heap_base;
        end = (unsigned long long)__builtin_wasm_memory_size(0) * PAGE;
    }
    if (next + room > end) {
        size_t pages = __builtin_wasm_memory_size(0);
        if (end != (unsigned long long)pages * PAGE)
            next = end = (unsigned long long)pages * PAGE;
        /* Growing is slow on some engines, so ask for a quarter more when that is to be had. */
        size_t needed = (next + room - end + PAGE - 1) / PAGE;
        size_t added = needed > pages / 4 ? needed : pages / 4;
        if (__builtin_wasm_memory_grow(0, added) == (size_t)-1) {
            added = needed;
            if (__builtin_wasm_memory_grow(0, added) == (size_t)-1)
                return NULL;
        }
        end += (unsigned long long)added * PAGE;
    }
    next += rounded;
    return (void *)(size_t)(next - rounded);
}

void __unreserve(size_t size)
{
    next -= size;
}
